package app

import (
	"encoding/binary"
	"hash/fnv"
	"strconv"
	"time"

	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/ui/host"
)

const (
	runPrefix = "repsets.tab.run."
	// shortRun is how long a run may have lasted and still not be the reason why the page went away.
	shortRun = 3 * time.Second
)

// runNote says in the tab's own storage that a run is under way. A note
// that a later load of the page finds there is of a run that never ended.
type runNote struct {
	storage host.Storage
	key     string // It is empty while there is no run.
	written bool
}

// unended reports whether the document's run has been noted, and never ended.
func (n *runNote) unended(d *document.Document) bool {
	_, noted := n.storage.Get(runKey(d))
	return noted
}

// write notes the run, if there is one.
func (n *runNote) write() {
	if n.key != "" && !n.written {
		n.written = true
		_ = n.storage.Set(n.key, "begun") // Without storage, the run starts again after a reload.
	}
}

// erase takes the note back, although the run goes on.
func (n *runNote) erase() {
	if n.key != "" {
		n.written = false
		n.storage.Delete(n.key)
	}
}

// end says that the run is over.
func (n *runNote) end() {
	n.erase()
	n.key = ""
}

// runKey is the same for documents that have the same run.
func runKey(d *document.Document) string {
	hash := fnv.New64a()
	req := d.Request()
	if g := req.Graph; g != nil { // A large graph would be slow to encode at every edit.
		buffer := strconv.AppendBool(nil, g.Directed)
		hash.Write(strconv.AppendInt(buffer, int64(g.N()), 10))
		for _, e := range g.Edges {
			buffer = buffer[:0]
			for _, number := range [...]int64{int64(e.U), int64(e.V), int64(e.W)} {
				buffer = binary.AppendVarint(buffer, number)
			}
			hash.Write(buffer)
		}
	}
	req.Graph = nil
	req.Decomposition = nil
	if req.Pattern != nil && req.Pattern.N() == 0 { // An empty one has several encodings.
		req.Pattern = nil
	}
	// The document has been encoded before, so its parts can be.
	rest, _ := json.Marshal(&req)
	collection, _ := json.Marshal(&d.Lab.Collection)
	hash.Write(rest)
	hash.Write(collection)
	return runPrefix + strconv.FormatUint(hash.Sum64(), 36)
}
