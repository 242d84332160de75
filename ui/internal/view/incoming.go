package view

import (
	"slices"

	"repsets/ui/internal/lesson"
)

// takeFile is offered each file first. It reports whether that was a hand-in, a lesson or a piece of a drawing, or was meant for marking.
func (s *shell) takeFile(name string, data []byte) bool {
	marking := s.listing && s.leaf == marksLeaf
	switch {
	case lesson.IsHandIn(data) || marking && !lesson.Is(data):
		if !marking {
			marks{s}.open(s.class.Lesson)
		}
		s.class.Add(name, data, s.findLesson)
	case !s.listing && s.dialog == nil && s.bench().graph.pastePiece(data):
	case lesson.Is(data):
		l, err := lesson.Parse(data)
		s.takeLesson(name, l, -1, err)
	case len(data) < 1<<23 && lesson.IsLink(string(data)):
		l, index, err := lesson.FromLink(string(data))
		s.takeLesson("The link", l, index, err)
	default:
		s.showDesk()
		return false
	}
	return true
}

// takeLesson starts a lesson that has been read, at a step unless that is −1. While marking, it is marked against instead.
func (s *shell) takeLesson(source string, l *lesson.Lesson, index int, err error) (kept bool) {
	if err != nil {
		s.app.Notices.Complain(source+" was not opened", err)
		return false
	}
	kept = s.lessons.Receive(l)
	switch {
	case s.listing && s.leaf == marksLeaf:
		s.class.Choose(l)
	case index >= 0:
		s.lessons.StartAt(l, index)
	default:
		s.lessons.Start(l)
	}
	return kept
}

// knownLessons lists the user's own lessons, then those that were opened, and then the built-in ones.
func (s *shell) knownLessons() []*lesson.Lesson {
	return slices.Concat(s.author.Lessons, s.lessons.Opened.Lessons, lesson.Shipped())
}

func (s *shell) findLesson(id string) *lesson.Lesson {
	for _, l := range s.knownLessons() {
		if l.ID == id && len(l.Steps) > 0 {
			return l
		}
	}
	return nil
}
