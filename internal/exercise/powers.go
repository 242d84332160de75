package exercise

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// powers asks for quantities that are a power of x times a power of 1 − x, or the inverse of that.
type powers struct {
	p, q       int
	ask        string
	inverse    bool
	quantities []quantity
	hints      []string
	end        *sheet.Remark
}

// quantity is one line of such an exercise.
type quantity struct {
	name string
	// powers are those of x and of 1 − x.
	powers [2]int
	// reason works the quantity out at x = 1/3.
	reason string
}

// drawSizes gives a p and a q that cannot be mistaken for each other, or for twice each other.
func drawSizes(r *rand.Rand) (p, q int) {
	sizes := oneOf(r, [2]int{3, 2}, [2]int{2, 3}, [2]int{4, 3}, [2]int{3, 4})
	return sizes[0], sizes[1]
}

func poseChance(r *rand.Rand) Exercise {
	p, q := drawSizes(r)
	ways := func(base, letters int) int { return int(math.Round(math.Pow(float64(base), float64(letters)))) }
	count := func(letters, good int, what string) string {
		return fmt.Sprintf("Roll a three-sided die for the %d letters that matter, and take each on a 1. Of %d outcomes, %d will %s: 1 in %.5g.",
			letters, ways(3, letters), good, what, float64(ways(3, letters))/float64(good))
	}
	return powers{
		p: p, q: q, ask: fmt.Sprintf("A has %d letters and Y has %d others. Type the powers that give each chance.", p, q),
		quantities: []quantity{
			{"F contains A", [2]int{p, 0}, count(p, 1, "take all of A")},
			{"F avoids Y", [2]int{0, q}, count(q, ways(2, q), "leave out all of Y")},
			{"F separates A from Y", [2]int{p, q}, count(p+q, ways(2, q), "take A and leave out Y")},
		},
		hints: []string{
			"A letter is in F with chance x, and outside it with chance 1 − x. The letters are independent, so chances multiply.",
			"Each letter that must be inside gives a factor x, and each that must be outside a factor 1 − x. A power may be 0.",
		},
		end: say("A random set separates A from Y with chance $x^p(1−x)^q$.", "The other letters do not matter."),
	}
}

func poseWork(r *rand.Rand) Exercise {
	p, q := drawSizes(r)
	size, degree := atOneThird([2]int{-p, -q}), atOneThird([2]int{0, -q})
	return powers{
		p: p, q: q, inverse: true, ask: fmt.Sprintf("Let p = %d and q = %d. Type the powers that give each number.", p, q),
		quantities: []quantity{
			{"size", [2]int{p, q}, fmt.Sprintf("One set in %.5g separates a given A and Y, so it takes about that many to separate them.", size)},
			{"degree", [2]int{0, q}, fmt.Sprintf("Of %.5g sets, one in %.5g contains A, which makes %.5g.", size, size/degree, degree)},
			{"work", [2]int{p, 2 * q}, fmt.Sprintf("About %.5g candidates each look through %.5g sets, which makes %.5g.", size, degree, size*degree)},
		},
		hints: []string{
			"If one set in N separates a pair, then it takes about N sets to separate that pair. So the size is about 1 over the chance $x^p(1−x)^q$.",
			"The degree is the size times the chance $x^p$ that a set contains A. For the work, add the powers of size and degree.",
		},
		end: say("The work of a cell is about $1 / (x^p(1−x)^{2q})$.", "The power of 1 − x counts twice: once in the size, and once in the degree."),
	}
}

func atOneThird(powers [2]int) float64 {
	return math.Pow(1.0/3, float64(powers[0])) * math.Pow(2.0/3, float64(powers[1]))
}

// mostPower keeps a formula short and its value finite.
const mostPower = 99

// typed reads the two powers of line i.
func (powers) typed(a sheet.Answer, i int) (both [2]int, ok bool) {
	for side := range both {
		power, isNumber := wholeNumber(a, idOf("power", i, side))
		if !isNumber || !between(power, -mostPower, mostPower) {
			return both, false
		}
		both[side] = power
	}
	return both, true
}

func (e powers) formula(both [2]int) string {
	product := fmt.Sprintf("x^{%d}(1−x)^{%d}", both[0], both[1])
	if e.inverse {
		return "$1 / (" + product + ")$"
	}
	return "$" + product + "$"
}

func (e powers) Sheet(a sheet.Answer) sheet.Sheet {
	table := headed("The chance that", "", "power of x", "power of 1 − x", "your formula")
	if e.inverse {
		table = headed("About so many", "", "power of 1/x", "power of 1/(1−x)", "your formula")
	}
	for i, line := range e.quantities {
		formula := ""
		if both, ok := e.typed(a, i); ok {
			formula = e.formula(both)
		}
		table.Add(text(line.name),
			blank(sheet.Number, idOf("power", i, 0), line.name+": first power"), blank(sheet.Number, idOf("power", i, 1), line.name+": second power"), text(formula))
	}
	picture := elements(e.p + e.q + 2)
	picture.Marks = []trace.Mark{markA(everything(e.p)), markY(everything(e.q) << (e.p + 1))}
	return sheet.Sheet{Ask: e.ask, Figure: picture, Tables: []sheet.Table{table}}
}

func (e powers) value(both [2]int) string {
	value := 1 / atOneThird(both)
	if e.inverse {
		return fmt.Sprintf("%.5g", value)
	}
	return fmt.Sprintf("1 in %.5g", value)
}

func (e powers) Check(a sheet.Answer) *sheet.Remark {
	for i, line := range e.quantities {
		blanks := []string{idOf("power", i, 0), idOf("power", i, 1)}
		switch both, ok := e.typed(a, i); {
		case !ok:
			return say(fmt.Sprintf("“%s” needs two small whole numbers.", line.name), "Type 0 for a factor that does not occur.").Lighting(blanks...)
		case both != line.powers:
			return say(fmt.Sprintf("At x = 1/3, your formula for “%s” gives %s.", line.name, e.value(both)), line.reason).Lighting(blanks...)
		}
	}
	return nil
}

func (e powers) Hints() []string { return e.hints }

func (e powers) Solution() []sheet.Move {
	var moves []sheet.Move
	for i, line := range e.quantities {
		remark := say(fmt.Sprintf("“%s” is %s.", line.name, e.formula(line.powers)), "Take x = 1/3. "+line.reason)
		move := write(idOf("power", i, 0), strconv.Itoa(line.powers[0]), remark.Lighting(idOf("power", i, 1)))
		move.Writes[idOf("power", i, 1)] = strconv.Itoa(line.powers[1])
		moves = append(moves, move)
	}
	return append(moves, sheet.Move{Remark: e.end})
}
