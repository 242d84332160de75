package lesson

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/ui/internal/app"
)

// linkVersion numbers the way that a link packs its lesson.
const linkVersion = 1

var (
	// A link is "lesson1." and the packed file, or "lesson.ID.STEP" for one that is built in. It may drag punctuation along.
	linkPattern    = regexp.MustCompile(`(?:^|#)` + app.LessonLink + `(\d*)\.([\w-]*)(?:\.(\d+))?`)
	errDamagedLink = errors.New("the link is damaged or cut short; ask for it again, or for the lesson's file")
)

// Link packs a lesson for a URL's fragment, so that it opens at a step.
func Link(l *Lesson, index int) (string, error) {
	if IsShipped(l) {
		return fmt.Sprintf("%s.%s.%d", app.LessonLink, l.ID, index+1), nil
	}
	data, err := Encode(l)
	if err != nil {
		return "", err
	}
	// Neither a valid level nor a write to memory can fail.
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression)
	_, _ = w.Write(data)
	_ = w.Close()
	link := fmt.Sprintf("%s%d.%s", app.LessonLink, linkVersion, base64.RawURLEncoding.EncodeToString(packed.Bytes()))
	if index > 0 {
		link += fmt.Sprint(".", index+1)
	}
	return link, nil
}

// IsLink reports whether a text is a link to a lesson, or its fragment.
func IsLink(text string) bool {
	text = strings.TrimSpace(text)
	return len(text) < 2*maxSize && !strings.ContainsAny(text, " \n") && linkPattern.MatchString(text)
}

// FromLink unpacks what [Link] gave. index is −1 if the link names no step.
func FromLink(text string) (l *Lesson, index int, err error) {
	parts := linkPattern.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return nil, 0, errDamagedLink
	}
	switch version := parts[1]; version {
	case "":
		l, err = shipped(parts[2])
	case strconv.Itoa(linkVersion):
		l, err = unpack(parts[2])
	default:
		err = document.ErrNewer
	}
	if err != nil {
		return nil, 0, err
	}
	step, _ := strconv.Atoi(parts[3]) // No step counts as 0.
	return l, min(step, len(l.Steps)) - 1, nil
}

func shipped(id string) (*Lesson, error) {
	for _, l := range Shipped() {
		if l.ID == id {
			return l, nil
		}
	}
	return nil, fmt.Errorf("there is no built-in lesson %.40q", id)
}

func unpack(payload string) (*Lesson, error) {
	inflated := flate.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(payload)))
	data, err := io.ReadAll(io.LimitReader(inflated, maxSize))
	if err != nil {
		return nil, errDamagedLink
	}
	return Parse(data)
}

// Standalone is a copy of a step that no longer depends on the steps before it.
func (s *Step) Standalone() Step {
	step := *s
	if step.Exercise == nil && (step.Example == "" && len(step.Document) == 0 || step.Set != nil) {
		step.Document, _ = document.Encode(s.document) // It was checked when the lesson was read.
		step.Example, step.Set = "", nil
	}
	return step
}
