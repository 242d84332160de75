package host

// Mirror is the screen as screen readers and tests see it: a transparent DOM
// element over each thing that the canvas shows.
type Mirror struct {
	Nodes []Node // in reading order, parents first
	Focus string // a node that is to take the focus now, if not empty
	Style Style
	// Blur takes the focus from the node that has it. Tab goes on from that node.
	Blur bool
}

// Style is the CSS colours of the few elements that are really shown.
type Style struct {
	Page, Field, Ink, Border, Accent string
}

// Box is a rectangle in CSS pixels.
type Box struct{ X, Y, W, H float64 }

// Node is one element of the mirror.
type Node struct {
	ID, Parent string
	Role       string // an ARIA role; "textbox" makes a real text field
	Name       string
	Text       string // its content, for roles that are read out
	Hint       string // a longer description
	Box        Box
	TabStop    bool
	Disabled   bool
	// State is the ARIA state that On gives the value of: "selected", "pressed", "checked", "expanded" or "current".
	State string
	On    bool
	Range Range
	Field Field
}

// Range is the value of a slider, a spin button or a progress bar.
type Range struct {
	Min, Max, Now float64
	Text          string
}

// FieldLine is the height of a line of a multiline field, in ems.
const FieldLine = 1.25

// Field is the content of a text field.
type Field struct {
	Value     string
	Size      float64 // of the type, in CSS pixels
	Multiline bool
	Wraps     bool
	Centred   bool
	ReadOnly  bool
	// Begun puts the caret after the text when the field gets the focus, and does not select it.
	Begun bool
	// Marked is a line, from 1, that is shown as faulty.
	Marked int
}
