package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/goccy/go-json"

	"repsets/core/graphio"
	"repsets/core/solve"
	"repsets/core/treedec"
)

// description is the JSON of "repsets info".
type description struct {
	Vertices  int    `json:"vertices"`
	Edges     int    `json:"edges"`
	Directed  bool   `json:"directed"`
	Format    string `json:"format"`
	Weighted  bool   `json:"weighted"`
	Positions bool   `json:"positions"`
	Terminals int    `json:"terminals,omitempty"`
	Width     *int   `json:"width,omitempty"` // of the file's own decomposition
	Problem   string `json:"problem,omitempty"`
}

func runInfo(c *console, f *flags, args []string) error {
	opened, err := c.open(args[0], f.read)
	if err != nil {
		return err
	}
	d := opened.Document
	about := description{
		Vertices: d.Graph.N(), Edges: len(d.Graph.Edges), Directed: d.Graph.Directed, Format: opened.Format,
		Weighted: d.Graph.Weighted(), Positions: len(d.Graph.Positions) > 0, Terminals: len(d.Terminals), Problem: d.Problem,
	}
	if d.Decomposition != nil {
		about.Width = new(d.Decomposition.Width())
	}
	if f.json {
		return json.NewEncoder(c.out).Encode(&about)
	}
	t, yes := newTable(c.out), map[bool]string{true: "yes", false: "no"}
	fmt.Fprintf(t, "format\t%s\nvertices\t%d\nedges\t%d\ndirected\t%s\nweighted\t%s\npositions\t%s\n",
		about.Format, about.Vertices, about.Edges, yes[about.Directed], yes[about.Weighted], yes[about.Positions])
	if about.Terminals > 0 {
		fmt.Fprintf(t, "terminals\t%d\n", about.Terminals)
	}
	if about.Width != nil {
		fmt.Fprintf(t, "decomposition\tof width %d\n", *about.Width)
	}
	if about.Problem != "" {
		fmt.Fprintf(t, "problem\t%s\n", printable(about.Problem))
	}
	return t.Flush()
}

func runConvert(c *console, f *flags, args []string) error {
	format := strings.ToLower(f.to)
	if !slices.Contains(writable(), format) {
		return refuse("convert needs --to with one of %s", strings.Join(writable(), ", "))
	}
	d, err := c.openGraph(args[0], f.read)
	if err != nil {
		return err
	}
	if err := c.attach(d, f); err != nil {
		return err
	}
	if len(d.Graph.Positions) > 0 && (format == "edges" || format == "gr") {
		c.notice("the format %s has no place for the positions", format)
	}
	if d.Decomposition != nil && format != "gr" && format != "stp" {
		c.notice("the format %s has no place for the tree decomposition", format)
	}
	file := &graphio.File{Graph: &d.Graph.Graph, Positions: d.Graph.Positions, Terminals: d.Terminals, Decomposition: d.Decomposition}
	var out bytes.Buffer
	if err := graphio.Write(&out, file, format); err != nil {
		return inFile(args[0], err)
	}
	_, err = out.WriteTo(c.out)
	return err
}

func runDecompose(c *console, f *flags, args []string) error {
	d, err := c.openGraph(args[0], f.read)
	if err != nil {
		return err
	}
	g, opt := &d.Graph.Graph, treedec.Options{Heuristic: f.heuristic, Effort: treedec.Thorough, Seed: f.seed, WidthOnly: true}
	if f.heuristic == "" && d.Decomposition != nil && d.Decomposition.Validate(g) == nil {
		opt.Start = d.Decomposition
	}
	ctx, cancel := f.context()
	defer cancel()
	found, err := treedec.Decompose(ctx, g, opt)
	if err != nil {
		return refuse("%v", err)
	}
	stopped := ctx.Err()
	if err := found.Validate(g); err != nil {
		return fmt.Errorf("a fault in RepSets: the decomposition failed its check: %w", err)
	}
	if err := graphio.WriteDecomposition(c.out, found, g); err != nil || stopped == nil {
		return err
	}
	cause := "reached its time limit"
	if errors.Is(stopped, context.Canceled) {
		cause = "was interrupted"
	}
	return &solve.LimitError{Cause: fmt.Sprintf("the search %s; the best decomposition that it found has width %d, which may not be the least", cause, found.Width())}
}
