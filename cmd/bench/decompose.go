package main

import (
	"cmp"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"repsets/core/graphio"
)

// decompose compares the widths that the command finds with known treewidths.
func decompose(b *bench) {
	folder := filepath.Join(b.data, "treewidth")
	text, err := os.ReadFile(filepath.Join(folder, "widths.tsv"))
	rows, errParse := parseTable(string(text), "file", "treewidth")
	if err := cmp.Or(err, errParse); err != nil {
		b.fault("widths.tsv: %v", err)
		return
	}
	b.say("The graphs whose known width was missed, or took over 1 s.")
	defer b.table("graph", "treewidth", "found", "s", "MB")()
	caps, reached, longest := limits{10 * time.Second, 4 * gigabyte}, 0, 0.0
	for _, row := range rows {
		path := filepath.Join(folder, row["file"])
		known, err := strconv.Atoi(row["treewidth"])
		r, found := b.accepted("decompose "+row["file"], caps, "decompose", path), ""
		if err == nil && r.ending == answered {
			var width int
			if width, err = checkedWidth(path, r.Out); err == nil && width < known {
				b.fault("%s gave the width %d, below the treewidth %d", r.name, width, known)
			}
			found = strconv.Itoa(width)
		}
		if err != nil {
			b.fault("%s: %v", r.name, err)
		} else if found == row["treewidth"] {
			reached++
		}
		if longest = max(longest, r.Seconds); found != row["treewidth"] || r.Seconds > 1 {
			b.row(row["file"], row["treewidth"], found, r.time(), r.megabytes())
		}
	}
	b.target(reached >= 40, "decompose reaches the treewidth of at least 40 graphs", "%d of %d, in at most %.3f s", reached, len(rows), longest)
}

// checkedWidth fails unless td is a decomposition of the graph in that file.
func checkedWidth(path, td string) (int, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return 0, err
	}
	file, err := graphio.Read(data, graphio.Options{})
	if err != nil {
		return 0, err
	}
	d, err := graphio.ReadDecomposition([]byte(td), file.Graph)
	if err != nil {
		return 0, err
	}
	return d.Width(), d.Validate(file.Graph)
}
