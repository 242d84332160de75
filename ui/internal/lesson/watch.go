package lesson

import (
	"bytes"

	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/ui/internal/app"
	"repsets/ui/internal/player"
)

// watch remembers how the desk last looked, so that an answer changes only when the student changes something.
type watch struct {
	// document is the desk's as it was last seen, and tool what the task's tool then showed.
	document []byte
	tool     Response
	toolOn   bool
	// runs has the name of the run of each document that has been compared lately.
	runs map[*document.Document]string
}

func encode(d *document.Document) []byte {
	data, _ := document.Encode(d) // A desk holds only what can be saved.
	return data
}

// edited is the desk's document, if the student has changed that since the last call.
func (w *watch) edited(desk *app.Desk) (data []byte, ok bool) {
	if !desk.History.CanUndo() && !desk.History.CanRedo() { // A layout that the page has made is no answer.
		return nil, false
	}
	before := w.document
	w.document = encode(desk.Doc)
	return w.document, !bytes.Equal(before, w.document)
}

// showsRunOf reports whether the desk has the run of a document. Where its vertices lie does not matter.
func (w *watch) showsRunOf(desk *app.Desk, d *document.Document) bool {
	return d != nil && w.runOf(desk.Doc) == w.runOf(d)
}

func (w *watch) runOf(d *document.Document) string {
	const mostRuns = 8
	if name, ok := w.runs[d]; ok {
		return name
	}
	if w.runs == nil || len(w.runs) == mostRuns {
		w.runs = map[*document.Document]string{}
	}
	request, _ := json.Marshal(new(d.Request())) // It is sent to the worker in the same way.
	collection, _ := json.Marshal(&d.Lab.Collection)
	w.runs[d] = string(request) + string(collection)
	return w.runs[d]
}

// startTool turns on the tool with which a kind of task is done, and reports whether it has one.
func startTool(kind string, p *player.Player) bool {
	switch kind {
	case Dodge:
		p.StartTrial()
	case Prune:
		p.StartChoice()
	case Predict:
		p.StartQuiz()
	default:
		return false
	}
	return true
}

// readTool is what that tool shows. on is false if it is put away, or its run is out of date.
func readTool(kind string, p *player.Player) (shown Response, on bool) {
	switch {
	case !p.Live():
	case kind == Dodge && p.Trial.Made:
		return Response{Cell: p.Cell, Y: new(p.Trial.Y)}, true
	case kind == Dodge:
		return Response{}, p.Trial.On
	case kind == Prune:
		return Response{Cell: p.Cell, Keep: p.Choice.Keep}, p.Choice.On
	case kind == Predict:
		return Response{Guesses: p.Quiz.Guesses}, p.Quiz.On
	}
	return Response{}, false
}

// writeTool puts a response into the tool, which must be on.
func writeTool(kind string, p *player.Player, response *Response) {
	switch {
	case kind == Predict:
		p.ResumeQuiz(response.Guesses)
	case p.Cell != response.Cell:
	case kind == Dodge && response.Y != nil:
		p.Try(*response.Y)
	case kind == Prune:
		for _, i := range response.Keep {
			if p.Run.HasCandidate(p.Cell, i) {
				p.Choose(i)
			}
		}
	}
}
