package view

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"repsets/core/solve"
	"repsets/internal/exercise"
	"repsets/internal/exercise/sheet"
	"repsets/internal/subset"
	"repsets/ui/internal/lesson"
)

// quoted lists the numbers in a step's texts, apart from 0, 1 and 2 where they belong to a formula or to arithmetic.
func quoted(step *lesson.Step) []float64 {
	text := step.Text
	if step.Exercise != nil {
		text += " " + step.Exercise.Then
	}
	text = regexp.MustCompile(`modulo 2|2 × 2|2q|[_^]\d|\b[01]\b(?:[^.,\d]|[.,](?:\D|$)|$)`).ReplaceAllString(text, " ")
	var numbers []float64
	for _, digits := range regexp.MustCompile(`\d+(,\d{3})*(\.\d+)?`).FindAllString(text, -1) {
		number, _ := strconv.ParseFloat(strings.ReplaceAll(digits, ",", ""), 64)
		numbers = append(numbers, number)
	}
	return numbers
}

// fullest is the most sets that a cell of each row keeps, in the run on screen.
func (u *user) fullest() []int {
	o := &u.app.Desk.Player.Run.Outline
	most := make([]int, len(o.Rows))
	for _, c := range o.Cells {
		most[c.Row] = max(most[c.Row], c.Kept)
	}
	return most
}

// letters counts those in the first text on the sheet that matches a pattern.
func (u *user) letters(pattern string) int {
	page := u.lessons.Attempt.Sheet(exercise.Worked(u.lessons.Attempt.Solution()))
	texts := page.Ask
	for _, table := range page.Tables {
		for _, c := range slices.Concat(table.Rows...) {
			texts += "\n" + map[bool]string{true: "members "}[c.Kind == sheet.Members] + c.Text
		}
	}
	found := regexp.MustCompile(pattern).FindStringSubmatch(texts)
	return len(regexp.MustCompile(`[a-z]`).FindAllString(found[1], -1))
}

// groupings is the Bell number.
func groupings(n int) int {
	total := map[bool]int{true: 1}[n == 0]
	for k := range n {
		total += int(subset.Count(n-1, k)) * groupings(k)
	}
	return total
}

// slowestRow searches for the share p/(p+q) whose least work is greatest, and gives the base of that work.
func slowestRow() (share, base float64) {
	for p := 0.001; p < 1; p += 0.001 {
		least := math.Inf(1)
		for x := 0.001; x < 1; x += 0.001 {
			least = min(least, math.Pow(x, -p)*math.Pow(1-x, -2*(1-p)))
		}
		if least > base {
			share, base = p, least
		}
	}
	return math.Round(1000*share) / 1000, math.Ceil(1000*base) / 1000
}

// figures works out, from the screen or from the definition, the numbers that each step should quote.
func figures(u *user, where string) []int {
	d, p := u.app.Desk.Doc, u.app.Desk.Player
	const aPath, aSet, aLine, aY = `\n(\S+–\S+–\S+)\n`, `\n(\{.*\})\n`, `members (.*)`, `fits (\{.*\})`
	binomial := func(n, k int) int { return int(subset.Count(n, k)) }
	switch where {
	case "too-many-paths, step 1":
		return []int{d.K}
	case "witnesses, step 2":
		return []int{u.letters(`Y has (\S and \S)`) - len("and")}
	case "too-many-paths, step 3":
		return slices.Concat([]int{d.Graph.N(), d.K}, u.fullest(), []int{100, binomial(99, d.K)})
	case "representing, step 1":
		return []int{u.letters(aPath), u.letters(aY)}
	case "representing, step 5":
		return []int{u.letters(`Rescue (\S+)`) - 1, u.letters(aPath)}
	case "matroids, step 1":
		return []int{u.letters(aY), u.lessons.Attempt.Sheet(nil).Figure.N()}
	case "matroids, step 5":
		return []int{u.lessons.Attempt.Sheet(nil).Figure.N()}
	case "matroids, step 3", "separating, step 2":
		return []int{u.letters(aSet)}
	case "bound, step 4":
		size := u.letters(aLine)
		return []int{size, 2, size + 2, size, len(u.lessons.Attempt.Sheet(nil).Tables[0].Rows)}
	case "bound, step 5":
		length := d.K + 1
		return []int{d.Graph.N(), slices.Max(u.fullest()), binomial(d.Graph.N()-1, d.K), length, length, length / 2, binomial(length, length/2)}
	case "separating, step 4":
		return []int{p.Head.P, p.Head.Q}
	case "separating, step 5":
		numbers := []int{d.Graph.N()}
		for _, method := range []solve.Method{solve.Witness, solve.Linear, solve.Separating} {
			for i, row := range u.app.Desk.Comparison.Sizes(method).Rows {
				if row.Largest > binomial(d.K+1, i+2) {
					numbers = append(numbers, i+2)
				}
			}
		}
		return numbers
	case "long-cycles, step 1":
		return []int{d.K}
	case "long-cycles, step 4":
		return []int{d.K, 2 * d.K, len(*p.Run.Result.Vertices)}
	case "steiner, step 4":
		bag := len(p.Head.Bag)
		return []int{bag, groupings(bag), bag - 1, int(p.Head.Space.Dimension), 12, groupings(12), 1 << (12 - 1)}
	}
	return nil
}

func TestEveryFigureThatALessonQuotes(t *testing.T) {
	u := newUser(t)
	u.eachStep(func(where string, step *lesson.Step) {
		var want []float64
		for _, n := range figures(u, where) {
			want = append(want, float64(n))
		}
		if where == "trade-off, step 4" {
			share, base := slowestRow()
			want = []float64{share, base}
		}
		if got := quoted(step); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%s quotes %v, but the figures are %v", where, got, want)
		}
	})
}
