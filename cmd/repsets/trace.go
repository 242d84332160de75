package main

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"os"

	"github.com/goccy/go-json"

	"repsets/core/solve"
	"repsets/core/trace"
)

func (c *console) saveTrace(ctx context.Context, path string, t *trace.Tracer, req solve.Request) error {
	if t.Outline().Cut {
		c.notice("the trace stops after %d cells, and goes on with the answer", len(t.Outline().Cells))
	}
	if path == "-" {
		return writeTrace(ctx, c.out, t, req)
	}
	file, err := os.Create(path)
	if err != nil {
		return inFile(path, err)
	}
	return cmp.Or(writeTrace(ctx, file, t, req), file.Close())
}

// jsonStream writes JSON a piece at a time, and remembers its first error.
type jsonStream struct {
	*bufio.Writer
	err error
}

// value writes before, and then v.
func (s *jsonStream) value(before string, v any) {
	data, err := json.Marshal(v)
	fmt.Fprint(s, before)
	_, failed := s.Write(data)
	s.err = cmp.Or(s.err, err, failed)
}

// list writes a list of n entries, each on its own line.
func (s *jsonStream) list(before string, n int, entry func(i int)) {
	fmt.Fprint(s, before+"[")
	for i := 0; i < n && s.err == nil; i++ {
		fmt.Fprint(s, ",\n"[1-min(i, 1):])
		entry(i)
	}
	fmt.Fprint(s, "]")
}

// writeTrace replays one cell at a time, so the file may be far larger than memory.
func writeTrace(ctx context.Context, w io.Writer, t *trace.Tracer, req solve.Request) error {
	s, outline := &jsonStream{Writer: bufio.NewWriter(w)}, t.Outline()
	stopped := solve.Guard(func() {
		s.value(`{"request":`, &req)
		s.value(",\n"+`"outline":`, outline)
		s.list(",\n"+`"scenes":`, len(outline.Scenes), func(i int) { s.value("", new(t.Describe(i))) })
		s.list(",\n"+`"cells":`, len(outline.Cells), func(i int) {
			replay := t.Replay(i)
			s.value(`{"head":`, &replay.Head)
			s.list(`,"candidates":`, outline.Cells[i].Candidates, func(j int) {
				if s.value("", new(replay.Candidate(j))); ctx.Err() != nil {
					s.err = &solve.LimitError{Cause: "the time limit came while the trace was being written; trace a smaller run"}
				}
			})
			fmt.Fprint(s, "}")
		})
		fmt.Fprint(s, "}\n")
	})
	return cmp.Or(stopped, s.err, s.Flush())
}
