package exercise

import (
	"fmt"
	"strconv"
	"strings"

	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

func text(s string) sheet.Cell { return sheet.Cell{Text: s} }

func figure(n int) sheet.Cell { return text(strconv.Itoa(n)) }

func headings(texts ...string) []sheet.Cell {
	var cells []sheet.Cell
	for _, s := range texts {
		cells = append(cells, sheet.Cell{Kind: sheet.Heading, Text: s})
	}
	return cells
}

// headed starts a table with the row that heads its columns.
func headed(title string, heads ...string) sheet.Table {
	return sheet.Table{Title: title, Rows: [][]sheet.Cell{headings(heads...)}}
}

// members shows a set of the first n letters.
func members(n int, s set) sheet.Cell {
	return sheet.Cell{Kind: sheet.Members, Text: s.written(), Options: everything(n).letters()}
}

func blank(kind sheet.Kind, id, name string, options ...string) sheet.Cell {
	return sheet.Cell{Kind: kind, ID: id, Text: name, Options: options}
}

// someOf is a blank for a set of the first n letters.
func someOf(n int, id, name string) sheet.Cell {
	return blank(sheet.Some, id, name, everything(n).letters()...)
}

// yBlank is a blank for a Y, which the figure shows as it is filled.
func yBlank(a sheet.Answer, n int, id, name string) sheet.Cell {
	return someOf(n, id, name).In(trace.RoleY).Showing(markY(picked(a, id, n)))
}

// idOf names one of several cells: "take/2/0".
func idOf(name string, places ...int) string {
	for _, place := range places {
		name += "/" + strconv.Itoa(place)
	}
	return name
}

// numbered makes n names from a pattern and the numbers from 1.
func numbered(pattern string, n int) []string {
	var names []string
	for i := range n {
		names = append(names, fmt.Sprintf(pattern, i+1))
	}
	return names
}

func yesIf(holds bool) string {
	if holds {
		return sheet.Yes
	}
	return ""
}

func bit(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// wholeNumber reads a blank that takes one.
func wholeNumber(a sheet.Answer, id string) (n int, ok bool) {
	n, err := strconv.Atoi(strings.TrimSpace(a[id]))
	return n, err == nil
}

func say(what, why string) *sheet.Remark { return &sheet.Remark{Say: trace.Say{What: what, Why: why}} }

// write is a move that fills one blank, and lights it.
func write(id, content string, remark *sheet.Remark) sheet.Move {
	return sheet.Move{Remark: remark.Lighting(id), Writes: sheet.Answer{id: content}}
}

func markSet(role trace.Role, s set, legend string) trace.Mark {
	return trace.Mark{Role: role, Shape: trace.Shape{Vertices: s.elements()}, Legend: legend}
}

func markY(y set) trace.Mark { return markSet(trace.RoleY, y, "Y = "+y.String()) }

func markA(a set) trace.Mark { return markSet(trace.RoleCurrent, a, "A = "+a.String()) }
