//go:build js && wasm

package browser

import (
	"slices"
	"strconv"
	"syscall/js"

	"repsets/ui/host"
)

// element is a node of the mirror as the DOM has it now.
type element struct {
	dom      js.Value
	node     host.Node
	parent   *element
	children []*element // as they stand in the DOM
	next     []*element // as the frame being published wants them
	frame    int        // the last one that had it
}

// mirror keeps the DOM in step with the frames, touching only what has changed.
type mirror struct {
	root       js.Value
	top        element
	elements   map[string]*element
	style      host.Style
	frame      int
	publishing bool
}

func newMirror(root js.Value) *mirror {
	return &mirror{root: root, top: element{dom: root}, elements: map[string]*element{}}
}

func isField(dom js.Value) bool {
	tag := dom.Get("tagName").String()
	return tag == "INPUT" || tag == "TEXTAREA"
}

func idOf(dom js.Value) string {
	if id := dom.Get("mirrorID"); id.Truthy() {
		return id.String()
	}
	return ""
}

func focus(dom js.Value) {
	options := global.Get("Object").New()
	options.Set("preventScroll", true)
	dom.Call("focus", options)
}

// typed is what a field holds, which the mirror remembers so as not to write it back.
func (m *mirror) typed(field js.Value) string {
	text := field.Get("value").String()
	if e := m.elements[idOf(field)]; e != nil {
		e.node.Field.Value = text
	}
	return text
}

func (m *mirror) Publish(frame host.Mirror) {
	m.publishing = true
	defer func() { m.publishing = false }()
	m.frame++
	m.setStyle(frame.Style)
	active := document.Get("activeElement")
	for i := range frame.Nodes {
		m.place(&frame.Nodes[i])
	}
	for id, e := range m.elements {
		if e.frame != m.frame {
			e.dom.Call("remove")
			delete(m.elements, id)
		}
	}
	m.arrange(&m.top)

	m.settleFocus(frame, active)
}

// settleFocus puts the focus where the frame wants it, or else back on the element that had it before.
func (m *mirror) settleFocus(frame host.Mirror, before js.Value) {
	switch wanted := m.elements[frame.Focus]; {
	case wanted != nil:
		focus(wanted.dom)
		if end := len(wanted.node.Field.Value); wanted.node.Field.Begun {
			wanted.dom.Call("setSelectionRange", end, end)
		} else if tagOf(&wanted.node) == "input" {
			wanted.dom.Call("select")
		}
	case !before.Get("isConnected").Bool():
		focus(m.root)
	case frame.Blur:
		before.Call("blur")
	case !document.Get("activeElement").Equal(before): // Moving an element takes the focus from it.
		focus(before)
	}
}

func (m *mirror) setStyle(s host.Style) {
	if s == m.style {
		return
	}
	m.style = s
	style := document.Get("documentElement").Get("style")
	for name, colour := range map[string]string{"--page": s.Page, "--field": s.Field, "--ink": s.Ink, "--border": s.Border, "--accent": s.Accent} {
		style.Call("setProperty", name, colour)
	}
}

// band tints the marked line of a text area, and scrolls with the text.
func band(f host.Field) string {
	const padding, tint = 6, "rgba(230,90,30,.3)"
	line := host.FieldLine * f.Size
	return ";background:linear-gradient(" + tint + "," + tint + ") 0 " + number(padding+line*float64(f.Marked-1)) + "px/100% " + number(line) + "px no-repeat local,var(--field)"
}

func tagOf(n *host.Node) string {
	switch {
	case n.Role == "button":
		return "button"
	case n.Role != "textbox":
		return "div"
	case n.Field.Multiline:
		return "textarea"
	}
	return "input"
}

func (m *mirror) place(n *host.Node) {
	e := m.elements[n.ID]
	if e != nil && e.frame == m.frame {
		return
	}
	if e != nil && tagOf(&e.node) != tagOf(n) {
		e.dom.Call("remove")
		e = nil
	}
	if e == nil {
		e = &element{dom: document.Call("createElement", tagOf(n))}
		e.dom.Set("mirrorID", n.ID)
		if n.Role == "button" || n.Role == "textbox" {
			e.dom.Set("tabIndex", -1)
			e.dom.Set("spellcheck", false)
			e.dom.Set("autocapitalize", "off")
		}
		m.elements[n.ID] = e
	}
	if e.node != *n {
		e.update(n)
	}
	e.frame, e.parent = m.frame, &m.top
	if parent := m.elements[n.Parent]; parent != nil && parent.frame == m.frame {
		e.parent = parent
	}
	e.parent.next = append(e.parent.next, e)
}

// arrange puts the children of e in order, moving only those that are out of it.
func (m *mirror) arrange(e *element) {
	standing := slices.DeleteFunc(e.children, func(c *element) bool { return c.frame != m.frame || c.parent != e })
	for _, child := range e.next {
		switch {
		case len(standing) == 0:
			e.dom.Call("append", child.dom)
		case standing[0] == child:
			standing = standing[1:]
		default:
			standing[0].dom.Call("before", child.dom)
			standing = slices.DeleteFunc(standing, func(c *element) bool { return c == child })
		}
		m.arrange(child)
	}
	e.children, e.next = e.next, e.children[:0]
}

// attribute sets one, or removes it for an empty value. User's text only ever goes in as a value or a text node.
func (e *element) attribute(name, was, value string) {
	switch value {
	case was:
	case "":
		e.dom.Call("removeAttribute", name)
	default:
		e.dom.Call("setAttribute", name, value)
	}
}

func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func flag(on bool, value string) string {
	if on {
		return value
	}
	return ""
}

func (e *element) update(n *host.Node) {
	was := &e.node
	e.attribute("role", was.Role, n.Role)
	e.attribute("aria-label", was.Name, n.Name)
	e.attribute("aria-description", was.Hint, n.Hint)
	e.attribute("aria-disabled", flag(was.Disabled, "true"), flag(n.Disabled, "true"))
	e.attribute("tabindex", flag(was.TabStop, "0"), flag(n.TabStop, "0"))
	if was.State != n.State || was.On != n.On {
		if was.State != "" {
			e.dom.Call("removeAttribute", "aria-"+was.State)
		}
		e.attribute("aria-"+n.State, "", flag(n.State != "", strconv.FormatBool(n.On)))
	}
	if was.Text != n.Text {
		e.dom.Set("textContent", n.Text)
	}
	if was.Range != n.Range {
		e.attribute("aria-valuemin", "", number(n.Range.Min))
		e.attribute("aria-valuemax", "", number(n.Range.Max))
		e.attribute("aria-valuenow", "", number(n.Range.Now))
		e.attribute("aria-valuetext", was.Range.Text, n.Range.Text)
	}
	if was.Field.Value != n.Field.Value {
		e.dom.Set("value", n.Field.Value)
	}
	e.attribute("readonly", flag(was.Field.ReadOnly, "readonly"), flag(n.Field.ReadOnly, "readonly"))
	if b := n.Box; was.Box != b || was.Field != n.Field {
		css := "left:" + number(b.X) + "px;top:" + number(b.Y) + "px;width:" + number(b.W) + "px;height:" + number(b.H) + "px"
		if n.Role == "textbox" {
			css += ";font-size:" + number(n.Field.Size) + "px" + flag(n.Field.Centred, ";text-align:center;padding:0")
			css += flag(n.Field.Wraps, ";white-space:pre-wrap;font-family:inherit")
			css += flag(n.Field.Multiline, ";line-height:"+number(host.FieldLine*n.Field.Size)+"px") + flag(n.Field.Marked > 0, band(n.Field))
		}
		e.dom.Call("setAttribute", "style", css)
	}
	e.node = *n
}
