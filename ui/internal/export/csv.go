package export

import (
	"bytes"
	"encoding/csv"
	"strconv"
	"strings"

	"repsets/core/trace"
)

// CSV writes records so that every field stays text. A byte-order mark tells spreadsheets that it is UTF-8.
func CSV(records [][]string) []byte {
	out := bytes.NewBufferString("\ufeff")
	w := csv.NewWriter(out)
	for _, record := range records {
		var fields []string
		for _, field := range record {
			fields = append(fields, inert(field))
		}
		_ = w.Write(fields) // A Buffer never fails.
	}
	w.Flush()
	return out.Bytes()
}

// TableHeader heads the lines of [TableLines].
func TableHeader() []string {
	return []string{"row", "cell", "candidates", "kept", "bound", "set", "weight"}
}

// TableLines has a line for each set that a cell keeps, with the cell's counts and the theorem's bound.
func TableLines(outline *trace.Outline, cell int, kept []trace.Piece) [][]string {
	c := outline.Cells[cell]
	row, name, bound := outline.Rows[c.Row], c.Label, ""
	if len(outline.Columns) > 0 {
		name = outline.Columns[c.Column]
	}
	if row.Bound > 0 {
		bound = strconv.FormatInt(row.Bound, 10)
	}
	line := func(set, weight string) []string {
		return []string{row.Label, name, strconv.Itoa(c.Candidates), strconv.Itoa(c.Kept), bound, set, weight}
	}
	if len(kept) == 0 {
		return [][]string{line("", "")}
	}
	var lines [][]string
	for _, piece := range kept {
		lines = append(lines, line(piece.Label, map[bool]string{true: piece.Weight.String()}[outline.Weighted]))
	}
	return lines
}

// inert keeps a spreadsheet from reading text as a formula. Some split at a
// semicolon too, so what follows one counts as a start.
func inert(text string) string {
	parts := strings.Split(oneLine(text), ";")
	for i, part := range parts {
		if start := strings.TrimLeft(part, ` "`); start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}
