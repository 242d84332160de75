package exercise

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"repsets/core/sepcoll"
	"repsets/internal/exercise/sheet"
)

// work is what a cell costs: the size of its collection times the degree.
func work(p, q int, x float64) float64 {
	f := sepcoll.Params{N: p + q, P: p, Q: q, X: x}.Formula()
	return f.Size * f.Degree
}

// fraction reads a blank such as 0.4, 0,4 or 2/5.
func fraction(a sheet.Answer, id string) (x float64, ok bool) {
	above, below, divided := strings.Cut(strings.ReplaceAll(a[id], ",", "."), "/")
	x, err := strconv.ParseFloat(strings.TrimSpace(above), 64)
	if err != nil || !divided {
		return x, err == nil && !math.IsNaN(x)
	}
	divisor, err := strconv.ParseFloat(strings.TrimSpace(below), 64)
	return x / divisor, err == nil && !math.IsNaN(x/divisor)
}

// density reads a blank as an x, or says why it is none.
func density(a sheet.Answer, id string) (float64, *sheet.Remark) {
	x, ok := fraction(a, id)
	if !ok || x < 0.01 || x > 0.99 {
		return 0, say("x is a chance, and here it lies between 0.01 and 0.99.", "Type it like 0.25 or 1/4.").Lighting(id)
	}
	return x, nil
}

// fastestX asks for the x at which each of some rows costs least.
type fastestX struct{ rows [][2]int }

func poseFastestX(r *rand.Rand) Exercise {
	var e fastestX
	length := 7 + r.IntN(3)
	for _, p := range []int{2 + r.IntN(2), 4, 5 + r.IntN(2)} {
		e.rows = append(e.rows, [2]int{p, length - p})
	}
	return e
}

func (e fastestX) Sheet(sheet.Answer) sheet.Sheet {
	table := headed("Three rows of one table", "p", "q", "fastest x")
	for i, row := range e.rows {
		table.Add(figure(row[0]), figure(row[1]), blank(sheet.Number, idOf("x", i), fmt.Sprint("x for p = ", row[0])))
	}
	return sheet.Sheet{Ask: "For each row, type the x that makes its work least, as a fraction such as 1/4.", Tables: []sheet.Table{table}}
}

func workAgainstX(p, q int, x float64) *sheet.Plot {
	plot := &sheet.Plot{Title: fmt.Sprintf("Work against x, for p = %d and q = %d", p, q), Cursor: min(max(20*x-1, 0), 18)}
	for i := 1.0; i < 20; i++ {
		plot.Labels = append(plot.Labels, fmt.Sprintf("%.2f", i/20))
		plot.Values = append(plot.Values, work(p, q, i/20))
	}
	return plot
}

func (e fastestX) Check(a sheet.Answer) *sheet.Remark {
	const nudge = 0.012 // An x that is right to two places has no better one so far away.
	for i, row := range e.rows {
		p, q := row[0], row[1]
		x, fault := density(a, idOf("x", i))
		if fault != nil {
			return fault
		}
		for _, other := range []float64{x - 4*nudge, x + 4*nudge, x - nudge, x + nudge} {
			if other > 0 && other < 1 && work(p, q, other) < work(p, q, x) {
				fault = say(fmt.Sprintf("For p = %d, your x = %.3f costs %.1f, but x = %.3f costs only %.1f.", p, x, work(p, q, x), other, work(p, q, other)), "The bar in the plot is your x.")
				if math.Abs(x-float64(p)/float64(p+q)) < nudge {
					fault.Why += " It makes the size least, but the work counts the degree too."
				}
				fault.Plot = workAgainstX(p, q, x)
				return fault.Lighting(idOf("x", i))
			}
		}
	}
	return nil
}

func (e fastestX) Hints() []string {
	return []string{
		"The work is least where $x^p(1−x)^{2q}$ is largest.",
		"$x^a(1−x)^b$ is largest at a/(a+b). Here a is p, and b is twice q.",
	}
}

func (e fastestX) Solution() []sheet.Move {
	var moves []sheet.Move
	for i, row := range e.rows {
		p, q := row[0], row[1]
		best := fmt.Sprintf("%d/%d", p, p+2*q)
		remark := say(fmt.Sprintf("For p = %d and q = %d, take x = %s.", p, q, best), fmt.Sprintf("There $x^{%d}(1−x)^{%d}$ is largest, so its inverse is least.", p, 2*q))
		remark.Plot = workAgainstX(p, q, float64(p)/float64(p+2*q))
		moves = append(moves, write(idOf("x", i), best, remark))
	}
	end := say("The fastest x is p/(p+2q).", "The smallest collection has x = p/(p+q). A somewhat larger one makes the look-up quicker.")
	end.Plot = moves[len(moves)-1].Plot
	return append(moves, sheet.Move{Remark: end})
}

// level asks for the one x at which no row costs more than another, and for what they then cost.
type level struct{}

func poseLevel(*rand.Rand) Exercise { return level{} }

// levelLength is the p + q of the rows that are plotted.
const levelLength = 12

func (level) Sheet(sheet.Answer) sheet.Sheet {
	table := sheet.Table{Title: "To three decimal places"}
	table.Add(text("the same x in every row"), blank(sheet.Number, "x", "x"))
	table.Add(text("each row then costs $c^{p+q}$, with c ="), blank(sheet.Number, "c", "c"))
	return sheet.Sheet{Ask: "Find the x at which all rows cost the same, and what they then cost.", Tables: []sheet.Table{table}}
}

func workOfRows(x float64) *sheet.Plot {
	plot := &sheet.Plot{Title: fmt.Sprintf("Work of each row at x = %.3f, for p + q = %d", x, levelLength), Cursor: -1}
	for p := 1; p < levelLength; p++ {
		plot.Labels = append(plot.Labels, fmt.Sprint("p = ", p))
		plot.Values = append(plot.Values, work(p, levelLength-p, x))
	}
	return plot
}

func (level) Check(a sheet.Answer) *sheet.Remark {
	x, fault := density(a, "x")
	if fault != nil {
		return fault
	}
	ofP, ofQ := work(2, 1, x)/work(1, 1, x), work(1, 2, x)/work(1, 1, x)
	switch c, typed := fraction(a, "c"); {
	case math.Abs(ofP-ofQ) > 0.02:
		why := fmt.Sprintf("Each row trades a q for a p, and so costs %.3f times the one before.", ofP/ofQ)
		fault = say(fmt.Sprintf("At x = %.3f, each of the p costs a factor %.3f, but each of the q costs %.3f.", x, ofP, ofQ), why).Lighting("x")
	case !typed:
		fault = say("Your x makes the rows level, but c is missing.", "Type it as a decimal number.").Lighting("c")
	case math.Abs(c-ofP) > 0.01:
		why := fmt.Sprintf("At your x, each row with p + q = %d costs about %.0f.", levelLength, math.Pow(ofP, levelLength))
		fault = say(fmt.Sprintf("$%.4g^{%d}$ is %.6g.", c, levelLength, math.Pow(c, levelLength)), why).Lighting("c")
	default:
		return nil
	}
	fault.Plot = workOfRows(x)
	return fault
}

func (level) Hints() []string {
	return []string{
		"The work is $(1/x)^p$ times $(1/(1−x)^2)^q$. It depends only on p + q if the two bases are equal.",
		"Solve $x = (1−x)^2$, which is $x^2 − 3x + 1 = 0$. Then c is either base.",
	}
}

func (level) Solution() []sheet.Move {
	x := (3 - math.Sqrt(5)) / 2
	uneven := say("Each of the p costs a factor 1/x, and each of the q a factor $1/(1−x)^2$.", "At x = 1/2 those are 2 and 4, and the first rows are far the slowest.")
	uneven.Plot = workOfRows(0.5)
	even := say("The factors are equal when $x = (1−x)^2$.", fmt.Sprintf("The root between 0 and 1 is x = (3 − √5)/2 = %.3f.", x))
	even.Plot = workOfRows(x)
	end := say(fmt.Sprintf("With $x = (1−x)^2$, every row costs $c^{p+q}$ for c = 1/x = (3 + √5)/2 = %.5f.", 1/x), "That is the square of the golden ratio.")
	end.Plot = even.Plot
	return []sheet.Move{{Remark: uneven}, write("x", fmt.Sprintf("%.3f", x), even), write("c", fmt.Sprintf("%.3f", 1/x), end)}
}
