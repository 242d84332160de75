package export

import (
	"bytes"
	"encoding/csv"
	"strconv"
	"strings"

	"repsets/core/trace"
)

// CSV lists the table's cells, one to a line, with the number of candidates, the
// number kept and the theorem's bound. A byte-order mark tells spreadsheets that it is UTF-8.
func CSV(outline *trace.Outline) []byte {
	records := [][]string{{"row", "cell", "candidates", "kept", "bound"}}
	for _, c := range outline.Cells {
		row, name, bound := outline.Rows[c.Row], c.Label, ""
		if len(outline.Columns) > 0 {
			name = outline.Columns[c.Column]
		}
		if row.Bound > 0 {
			bound = strconv.FormatInt(row.Bound, 10)
		}
		records = append(records, []string{inert(row.Label), inert(name), strconv.Itoa(c.Candidates), strconv.Itoa(c.Kept), bound})
	}
	out := bytes.NewBufferString("\ufeff")
	_ = csv.NewWriter(out).WriteAll(records) // a Buffer never fails
	return out.Bytes()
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
