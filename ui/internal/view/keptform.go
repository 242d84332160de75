package view

import (
	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/ui/internal/lesson"
)

// formKey holds, for this tab, the step that was being written when the page was last hidden.
const formKey = "repsets.tab.step"

// keptForm is what a reload needs to bring the form of a step back.
type keptForm struct {
	Draft   string      `json:"draft"`
	Index   int         `json:"index"`
	Step    lesson.Step `json:"step"`
	Options string      `json:"options"`
}

// keepForm stores the form if it is open.
func (s *shell) keepForm() {
	session, f := s.app.Host.Session, &s.form
	session.Delete(formKey)
	if s.dialogID != formID {
		return
	}
	if data, err := json.Marshal(&keptForm{s.author.Draft.ID, f.index, f.step, f.options}); err == nil {
		_ = session.Set(formKey, string(data)) // The draft's own autosave says when storage fails.
	}
}

// restoreForm opens the form that a reload has closed.
func (s *shell) restoreForm() {
	stored, _ := s.app.Host.Session.Get(formKey)
	s.app.Host.Session.Delete(formKey)
	var kept keptForm
	l := s.author.Draft
	if json.Unmarshal([]byte(stored), &kept) != nil || l == nil || l.ID != kept.Draft || kept.Index >= len(l.Steps) {
		return
	}
	d, err := document.Decode(kept.Step.Document)
	switch {
	case err == nil:
	case kept.Index >= 0: // The step shows an example or an exercise.
		d = l.Steps[kept.Index].Shown()
	default:
		return
	}
	s.form = stepForm{step: kept.Step, doc: d, index: kept.Index, of: l, options: kept.Options}
	stepDialog{s}.show()
}
