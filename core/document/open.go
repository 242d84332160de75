package document

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/internal/english"
)

// Kind says what a file held.
type Kind string

// The kinds of file.
const (
	// KindDocument is a saved document, or a link to one.
	KindDocument Kind = "document"
	// KindMatroids fills Problem, perhaps K, and the part of Lab that Problem reads.
	KindMatroids Kind = "matroids"
	// KindGraph fills Graph, Terminals and Decomposition, and leaves Problem
	// empty. Positions, where there are any, are in the file's own units.
	KindGraph Kind = "graph"
)

// Opened is a file of any kind, as a document.
type Opened struct {
	Document *Document
	Kind     Kind
	Format   string // that of a graph file, else the same as Kind
	Notices  []string
}

// Open reads a document, a link or a file of matroids, in the named encoding or
// in the one that its content shows. It gives nil for any other file; package
// anyfile also reads graphs.
func Open(data []byte, encoding string) (*Opened, error) {
	text, notices, err := textfile.Decode(data, encoding)
	if err != nil {
		return nil, err
	}
	opened, err := openOwn(text)
	if opened == nil && isMeantAsOwn(text) {
		err = firstCause(text, err)
	}
	if opened == nil {
		return nil, err
	}
	opened.Notices = append(notices, opened.Notices...)
	return opened, nil
}

var (
	// objectStart is a brace, perhaps after some comments.
	objectStart = regexp.MustCompile(`^(?:\s|(?://|#).*\n|/\*(?s:.*?)\*/)*\{`)
	// ownField is the version of a document or the kind of a matroid, in any quotation marks or in none.
	ownField = regexp.MustCompile(`\brepsets["'”’]?\s*:\s*\d|\bkind["'”’]?\s*:\s*["'“‘]?(?:uniform|partition|graphic|linear)\b`)
)

// isMeantAsOwn reports whether a text begins like a document or a file of matroids, even if it is not JSON.
// The readers of graphs would refuse such a text for a cause that has nothing to do with it.
func isMeantAsOwn(text string) bool {
	head := strings.ToLower(text[:min(len(text), 4096)])
	start := objectStart.FindString(head)
	if start == "" {
		return false
	}
	inside := head[len(start):]
	return (strings.Contains(inside, "repsets") || strings.Contains(inside, "matroid")) && ownField.MatchString(inside)
}

// openOwn gives no document and no error for text that is in none of our own formats.
func openOwn(text string) (*Opened, error) {
	if !textfile.IsObject(text) {
		if _, _, ok := splitLink(text); !ok || strings.ContainsAny(strings.TrimSpace(text), " \t\n,;|") {
			return nil, nil
		}
		return asDocument(FromLink(text))
	}
	object, err := textfile.Measure(text)
	switch {
	case err != nil:
		return nil, err
	case object.Value("repsets") != "":
		return asDocument(decode(object))
	case cmp.Or(object.Value("matroid"), object.Value("matroids")) == "":
		return nil, nil
	}
	d, err := decodeMatroids(object)
	if err != nil {
		return nil, err
	}
	return &Opened{d, KindMatroids, string(KindMatroids), ignoredFields(object)}, nil
}

func asDocument(d *Document, err error) (*Opened, error) {
	if err != nil {
		return nil, err
	}
	return &Opened{Document: d, Kind: KindDocument, Format: string(KindDocument)}, nil
}

// ignoredFields names the fields that a matroidFile lacks, since "weight" for "weights" would change the answer.
func ignoredFields(object *textfile.Object) []string {
	known := []string{"matroid", "matroids", "names", "k", "blocks", "sets", "weights", "q", "keep"}
	var ignored []string
	for _, key := range object.Keys() {
		if !slices.Contains(known, key) {
			ignored = append(ignored, fmt.Sprintf("%.40q", key))
		}
	}
	if len(ignored) == 0 {
		return nil
	}
	return []string{fmt.Sprintf("ignored %s; the fields that are read are %s", english.List(ignored, "and"), english.List(known, "and"))}
}

// matroidFile is the input of "reduce", "matroid-blocks" or "matroid-intersection".
type matroidFile struct {
	Matroid  *matroid.Spec
	Matroids []matroid.Spec
	Names    []string
	K        int
	Blocks   [][]int
	Sets     [][]int
	Weights  []graph.Weight
	Q        int
	Keep     string
}

// checkEdgeLengths refuses an edge of a graphic matroid that is no pair, which the decoder would cut or fill up with 0.
func checkEdgeLengths(object *textfile.Object) error {
	type lists struct{ Edges [][]int }
	var f struct {
		Matroid  lists
		Matroids []lists
	}
	if err := object.Decode(&f); err != nil {
		return err
	}
	for _, m := range append(f.Matroids, f.Matroid) {
		if i := slices.IndexFunc(m.Edges, func(ends []int) bool { return len(ends) != 2 }); i >= 0 {
			return fmt.Errorf("the %s edge must have two ends, but has %d", english.Ordinal(i), len(m.Edges[i]))
		}
	}
	return nil
}

func decodeMatroids(object *textfile.Object) (*Document, error) {
	var f matroidFile
	if err := fill(object, &f); err != nil {
		return nil, err
	}
	if err := checkEdgeLengths(object); err != nil {
		return nil, err
	}
	matroids := Matroids{Specs: f.Matroids, Names: f.Names}
	if f.Matroid != nil {
		matroids.Specs = []matroid.Spec{*f.Matroid}
	}
	d := &Document{Version: Version, K: f.K}
	hasSets, hasBlocks := object.Value("sets") != "", object.Value("blocks") != ""
	switch {
	case f.Matroid != nil && f.Matroids != nil, hasSets && hasBlocks:
		return nil, errors.New(`the file may have "matroid" or "matroids", and "sets" or "blocks", but not both of a pair`)
	case (hasSets || hasBlocks) && len(matroids.Specs) != 1:
		return nil, errors.New(`"sets" and "blocks" need exactly one "matroid"`)
	case hasSets && object.Value("q") == "":
		return nil, errors.New(`the family has no "q": the size of the sets Y that it must stand up to`)
	case hasSets:
		d.Problem, d.Lab.Families = "reduce", matroids
		d.Lab.Family = solve.Family{Sets: f.Sets, Weights: f.Weights, Q: f.Q, Keep: strings.ToLower(cmp.Or(f.Keep, "min"))}
	case hasBlocks:
		d.Problem, d.Lab.Search, d.Lab.Blocks = "matroid-blocks", matroids, f.Blocks
	default:
		d.Problem, d.Lab.Search = "matroid-intersection", matroids
	}
	return d, d.validate()
}
