package view

import (
	"strings"
	"testing"
	"time"

	"repsets/ui/host"
)

var severalFiles = map[string]string{
	"broken.txt": "a b 1\nb c -4\n",
	"loop.txt":   "a b\nb b\nb c\n",
	"good.txt":   "p q\nq r\n",
	"lists.txt":  "0 1 2\n1 2 3\n2 3\n",
	"lists.td":   "s td 1 4 4\nb 1 1 2 3 4\n",
	"comma.csv":  `a,b,"1,234"`,
}

// eachPace hands the files over before any has been read, and again with each read before the next comes. A browser may do either.
func eachPace(t *testing.T, names []string, check func(u *user)) {
	for _, pace := range []string{"at once", "one by one"} {
		t.Run(pace, func(t *testing.T) {
			u := newUser(t)
			for _, name := range names {
				e := host.Event{Kind: host.File, Text: name, Size: 1 << 30}
				if content, ok := severalFiles[name]; ok {
					e.Data = []byte(content)
					e.Size = int64(len(content))
				}
				if u.browser.Handle(e); pace == "one by one" {
					u.wait(50 * time.Millisecond)
				}
			}
			u.settle()
			check(u)
		})
	}
}

func TestEveryRefusalAmongSeveralFilesIsSeen(t *testing.T) {
	eachPace(t, []string{"broken.txt", "huge.txt", "good.txt"}, func(u *user) {
		u.expectGraph("p q r: p-q=1 q-r=1")
		u.expect("alert", "broken.txt was not opened: line 2")
		u.expect("alert", "huge.txt was not opened")
		u.press("Details…")
		u.inspect("the details")
		if u.press("Options…"); !u.has("How to read broken.txt") {
			u.Error("the broken file's options are not offered")
		}
		u.press("Close")
		u.wait(time.Minute)
		if u.openFile("good.txt", "x y\n"); u.says("alert") != "" {
			u.Errorf("a later file still comes with %q", u.says("alert"))
		}
	})
}

func TestEveryAmbiguousFileAsksInTurn(t *testing.T) {
	eachPace(t, []string{"broken.txt", "comma.csv", "lists.txt", "lists.td"}, func(u *user) {
		u.press("Open with 1,234 as 1234")
		u.expectGraph("a b: a-b=1234")
		u.press("Other options…")
		u.wait(time.Minute)
		u.press("Format", "lists", "Open")
		u.expectGraph("0 1 2 3: 0-1=1 0-2=1 1-2=1 1-3=1 2-3=1")
		u.expect("alert", "broken.txt was not opened")
		if u.expect("alert", "lists.td is a decomposition of width 3"); u.app.Desk.Doc.Decomposition == nil {
			u.Error("the decomposition has not waited for its graph")
		}
	})
}

func TestTheNoticesOfSeveralFilesNameTheirFiles(t *testing.T) {
	eachPace(t, []string{"loop.txt", "good.txt"}, func(u *user) { u.expect("alert", "loop.txt: ") })
}

func TestClosingTheQuestionSkipsOnlyThatFile(t *testing.T) {
	for _, closer := range []string{"Cancel", "Close"} {
		eachPace(t, []string{"lists.txt", "lists.td", "good.txt"}, func(u *user) {
			u.press(closer)
			u.expectGraph("p q r: p-q=1 q-r=1")
			if text := u.says("alert"); !strings.Contains(text, "lists.td was not opened") || !strings.Contains(text, "lists.txt, was skipped") {
				u.Errorf("the page says %q", text)
			}
		})
	}
}
