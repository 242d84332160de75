package app

import "repsets/ui/internal/words"

// Notice is a message that stays until it is dismissed or out of date.
type Notice struct {
	Text  string
	Error bool
	// Action, if not empty, labels a button for Do.
	Action string
	Do     func()
	// Lasting notices outlive the next edit.
	Lasting bool
}

// Notices holds the one notice that the page shows.
type Notices struct{ current *Notice }

// Current is nil while there is none.
func (n *Notices) Current() *Notice { return n.current }

// Post shows a notice in place of the one before.
func (n *Notices) Post(notice Notice) { n.current = &notice }

// Tell shows a plain notice.
func (n *Notices) Tell(text string) { n.Post(Notice{Text: text}) }

// Complain shows what was refused, and why.
func (n *Notices) Complain(what string, cause error) {
	text := words.Sentence(cause.Error())
	if what != "" {
		text = what + ": " + cause.Error() + "."
	}
	n.Post(Notice{Text: text, Error: true})
}

// Dismiss takes the notice away.
func (n *Notices) Dismiss() { n.current = nil }

// expire takes it away unless it is a lasting one.
func (n *Notices) expire() {
	if n.current != nil && !n.current.Lasting {
		n.Dismiss()
	}
}
