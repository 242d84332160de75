package server_test

import (
	"testing"

	"github.com/goccy/go-json"

	"repsets/core/graph"
	"repsets/core/session"
	"repsets/core/session/server"
	"repsets/core/solve"
	"repsets/core/trace"
)

// ask puts a question as the page does, in JSON, and reports whether it was answered.
func ask[In, Out any](t *testing.T, s *server.Server, op session.Op[In, Out], in In) (out Out, answered bool) {
	t.Helper()
	body, err := json.Marshal(&in)
	if err != nil {
		t.Fatal(err)
	}
	s.Ask(string(op), body, func(kind string, body []byte) {
		if kind == session.Answered {
			answered = json.Unmarshal(body, &out) == nil
		}
	})
	return out, answered
}

func TestEveryQuestionAboutACellCrossesTheWire(t *testing.T) {
	s := server.New()
	if _, answered := ask(t, s, session.Contents, 0); answered {
		t.Error("a cell has contents before any run")
	}
	g, _ := graph.Complete(6)
	solved, _ := ask(t, s, session.Solve, solve.Request{Problem: "path", Method: solve.Linear, K: 3, Graph: g})
	const cell = 6 // This is D[3, a], whose ten sets have a space of three dimensions.
	counts := solved.Outline.Cells[cell]
	page, _ := ask(t, s, session.Turn, session.PageRef{Cell: cell})
	dropped := 0
	for page.Candidates[dropped].Verdict != trace.Dropped {
		dropped++
	}

	if family, _ := ask(t, s, session.Contents, cell); len(family.Pieces) != counts.Kept {
		t.Errorf("the contents are %+v", family)
	}
	if gathering, _ := ask(t, s, session.Gather, cell); len(gathering.Sources) != 5 || len(gathering.Moves) < counts.Candidates {
		t.Errorf("the gathering is %+v", gathering)
	}
	grid, _ := ask(t, s, session.Grid, session.CellView{Cell: cell, View: trace.GridView{Focus: dropped, Width: 20}})
	if len(grid.Columns) != 5 || grid.Elimination[0].Term != page.Candidates[dropped].Vector.Sum[0] {
		t.Fatalf("the grid is %+v", grid)
	}
	question := session.CellCandidate{Cell: cell, Candidate: dropped}
	if _, answered := ask(t, s, session.Entry, question); answered {
		t.Error("an entry was given without a Y")
	}
	if cases, _ := ask(t, s, session.Cases, question); len(cases.Branches) == 0 {
		t.Errorf("the cases are %+v", cases)
	}
	question.Y = &grid.Columns[4].Y
	if entry, _ := ask(t, s, session.Entry, question); entry.Value == 0 || entry.Value != grid.Rows[dropped].Entries[4] {
		t.Errorf("the entry is %+v", entry)
	}
	if swap, _ := ask(t, s, session.Swap, question); !swap.Whole || swap.Y.Label != "{f}" || swap.Kept.Index != grid.Columns[4].Server {
		t.Errorf("the swap is %+v", swap)
	}
	if scene, _ := ask(t, s, session.WayBack, 2); len(scene.Trail) != 3 {
		t.Errorf("the way back ends in %+v", scene)
	}
	if _, answered := ask(t, s, session.WayBack, 3); answered {
		t.Error("the way back goes on past its end")
	}
}
