package sheet

import (
	"maps"
	"slices"
	"strings"

	"repsets/core/trace"
)

// Kind says what a cell shows or takes.
type Kind int

// The kinds of cell. Those from Tick on are blanks.
const (
	Text    Kind = iota
	Heading      // It is the text over a column.
	Members      // It is a set, which has a place for each of the Options and holds those in Text.
	Forest       // It is arches over the vertices of a bag.
	Tick         // It is ticked or not.
	Bit          // It is 0 or 1.
	Number       // It is typed.
	One          // It is one of the Options.
	Some         // It is any of them.
	Walk         // It is a sequence of them, which are vertices clicked in the figure.
)

// Cell is an entry of a table.
type Cell struct {
	Kind Kind
	// ID names a blank in an answer, and any cell in a remark.
	ID string
	// Text is what a given cell holds. For a blank it says what belongs there, to somebody who cannot see the table.
	Text    string
	Options []string
	// Room is a text for which the cell leaves room, so that nothing moves when that comes.
	Room string
	// Role gives the cell the colour of that highlight.
	Role trace.Role
	// Marks show the cell in the figure, while it is pointed at or being filled.
	Marks []trace.Mark

	State []trace.Status
	Edges [][2]int
}

// As gives the cell an ID.
func (c Cell) As(id string) Cell {
	c.ID = id
	return c
}

// In gives it a role.
func (c Cell) In(role trace.Role) Cell {
	c.Role = role
	return c
}

// Showing gives it marks.
func (c Cell) Showing(marks ...trace.Mark) Cell {
	c.Marks = marks
	return c
}

// Answer holds what is written in each blank, by its ID. Several options are set apart by spaces.
// It may come from a file, so whoever reads it must expect any text.
type Answer map[string]string

// Yes is what a ticked blank or a bit of 1 holds.
const Yes = "1"

// Is reports whether a blank is ticked, or its bit is 1.
func (a Answer) Is(id string) bool { return a[id] == Yes }

// List is the options in a blank.
func (a Answer) List(id string) []string { return strings.Fields(a[id]) }

// With is a copy of the answer with more written in it.
func (a Answer) With(more Answer) Answer {
	all := Answer{}
	maps.Copy(all, a)
	maps.Copy(all, more)
	maps.DeleteFunc(all, func(_, text string) bool { return text == "" })
	return all
}

// longestWalk is more than any figure needs.
const longestWalk = 14

// Pressed is what the blank holds after a press on one of its options, or on the blank itself if it has none.
func (c Cell) Pressed(a Answer, option string) string {
	chosen := a.List(c.ID)
	last := len(chosen) - 1
	switch at := slices.Index(chosen, option); {
	case c.Kind == One:
		return option
	case c.Kind == Some && at >= 0:
		chosen = slices.Delete(chosen, at, at+1)
	case c.Kind == Walk && last >= 0 && chosen[last] == option:
		chosen = chosen[:last]
	case c.Kind == Some || c.Kind == Walk:
		chosen = append(chosen, option)
	case a.Is(c.ID):
		return ""
	default:
		return Yes
	}
	return strings.Join(chosen[:min(len(chosen), longestWalk)], " ")
}
