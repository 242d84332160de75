package drive

import (
	"regexp"
	"slices"
	"strings"
)

// Node is an element of the mirror.
type Node struct {
	Role     string  `json:"role"`
	Name     string  `json:"name"`
	Text     string  `json:"text"` // its content, its value in words, or what a field holds
	Hint     string  `json:"hint"`
	X        float64 `json:"x"`
	Y        float64 `json:"y"`
	W        float64 `json:"w"`
	H        float64 `json:"h"`
	On       bool    `json:"on"`
	Disabled bool    `json:"disabled"`
	Focused  bool    `json:"focused"`
}

// Point is a position in CSS pixels.
type Point struct{ X, Y float64 }

// At is the point at those fractions of the node's width and height.
func (n Node) At(x, y float64) Point { return Point{n.X + x*n.W, n.Y + y*n.H} }

// Centre is the middle of the node.
func (n Node) Centre() Point { return n.At(0.5, 0.5) }

// Mirror reads the whole mirror.
func (p *Page) Mirror() []Node {
	p.t.Helper()
	return Eval[[]Node](p, `[...document.querySelectorAll("#mirror [role]")].map(e => {
		const box = e.getBoundingClientRect(), aria = name => e.getAttribute("aria-" + name) ?? "";
		return {
			role: e.role, name: aria("label"), hint: aria("description"), x: box.x, y: box.y, w: box.width, h: box.height,
			text: e.role === "textbox" ? e.value : aria("valuetext") || e.textContent, disabled: aria("disabled") === "true", focused: e === document.activeElement,
			on: ["selected", "pressed", "checked", "current", "expanded"].some(state => aria(state) === "true"),
		};
	})`)
}

// All lists the nodes of a role whose name, or else whose text, matches. A
// pattern that starts with ~ is a regular expression; any other is the whole name.
func (p *Page) All(role, pattern string) []Node {
	p.t.Helper()
	matches := func(s string) bool { return s == pattern }
	if expression, ok := strings.CutPrefix(pattern, "~"); ok {
		matches = regexp.MustCompile(expression).MatchString
	}
	return slices.DeleteFunc(p.Mirror(), func(n Node) bool {
		return role != "" && n.Role != role || !matches(n.Name) && (n.Name != "" || !matches(n.Text))
	})
}

// Find waits for such a node to be there and enabled.
func (p *Page) Find(role, pattern string) Node {
	p.t.Helper()
	var found []Node
	p.Wait(role+" "+pattern, func() bool {
		found = slices.DeleteFunc(p.All(role, pattern), func(n Node) bool { return n.Disabled })
		return len(found) > 0
	})
	return found[0]
}

// Gone waits until there is no such node.
func (p *Page) Gone(role, pattern string) {
	p.t.Helper()
	p.Wait("the end of "+role+" "+pattern, func() bool { return len(p.All(role, pattern)) == 0 })
}

// Says waits until the narration matches a regular expression, and returns it.
func (p *Page) Says(expression string) string {
	p.t.Helper()
	return p.Find("status", "~"+expression).Text
}

// Step waits until the slider's text starts with "step " and that pattern.
func (p *Page) Step(expression string) string {
	p.t.Helper()
	var text string
	want := regexp.MustCompile("^step " + expression)
	p.Wait("step "+expression, func() bool {
		text = p.Find("slider", "Step").Text
		return want.MatchString(text)
	})
	return text
}

// End goes to the last step, and returns what is said there.
func (p *Page) End() string {
	p.t.Helper()
	p.Ready()
	p.Press("button", "Last step")
	p.Wait("the last step", func() bool {
		at, of, _ := strings.Cut(strings.TrimPrefix(p.Find("slider", "Step").Text, "step "), " / ")
		return at == of
	})
	return p.Says("")
}
