package document

import (
	"cmp"
	"errors"
	"regexp"
	"strings"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
	"repsets/core/matroid"
	"repsets/core/solve"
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
	d, kind, err := openOwn(text)
	if (err != nil || d == nil) && isMeantAsOwn(text) {
		err = firstCause(text, err)
	}
	if err != nil || d == nil {
		return nil, err
	}
	return &Opened{d, kind, string(kind), notices}, nil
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
func openOwn(text string) (*Document, Kind, error) {
	if !textfile.IsObject(text) {
		if _, _, ok := splitLink(text); !ok || strings.ContainsAny(strings.TrimSpace(text), " \t\n,;|") {
			return nil, "", nil
		}
		d, err := FromLink(text)
		return d, KindDocument, err
	}
	object, err := textfile.Measure(text)
	switch {
	case err != nil:
		return nil, "", err
	case object.Value("repsets") != "":
		d, err := decode(object)
		return d, KindDocument, err
	case cmp.Or(object.Value("matroid"), object.Value("matroids")) != "":
		d, err := decodeMatroids(object)
		return d, KindMatroids, err
	}
	return nil, "", nil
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

func decodeMatroids(object *textfile.Object) (*Document, error) {
	var f matroidFile
	if err := fill(object, &f); err != nil {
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
