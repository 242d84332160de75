// Package keyboard decides which key presses are the application's, and what
// they are called. It needs no browser, so every layout can be tested natively.
package keyboard

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"repsets/ui/host"
)

// Press is a keydown event of the DOM.
type Press struct {
	Key  string // Key is what the key means in the user's layout.
	Code string // Code is where it lies, named after the US layout.

	KeyCode                          int
	Composing                        bool
	Shift, Ctrl, Meta, Alt, AltGraph bool
	Mac                              bool
}

// inputMethod is the KeyCode of a key that an input method has taken. It is the only
// mark on the Enter that ends a word in Safari, where composition is over by then.
const inputMethod = 229

// Event is the press as the application should hear it. ok is false if it belongs to the browser or to an input method.
func (p Press) Event() (e host.Event, ok bool) {
	e = host.Event{Kind: host.KeyDown, Key: p.Key, Shift: p.Shift}
	switch {
	case p.Composing || p.KeyCode == inputMethod:
		return host.Event{}, false
	case p.AltGraph || p.Mac && p.Alt && !p.Ctrl && !p.Meta:
		// Many layouts type signs such as [ with AltGr or Option. Windows reports AltGr as Ctrl too.
		return e, isSign(p.Key)
	case p.Alt:
		return host.Event{}, false
	}
	e.Key, e.Ctrl = p.latin(), p.Ctrl || p.Meta
	return e, true
}

// character is the one character that a key types, or 0 for a key such as "Enter".
func character(key string) rune {
	r, size := utf8.DecodeRuneInString(key)
	if size < len(key) {
		return 0
	}
	return r
}

func isSign(key string) bool { return unicode.In(character(key), unicode.Punct, unicode.Symbol) }

// latin names a letter or digit of another script after the US key in its place, which is
// what such keyboards have printed beside it. AZERTY, Dvorak and the like keep their own names.
func (p Press) latin() string {
	r := character(p.Key)
	if r == '؟' {
		return "?"
	}
	if r <= unicode.MaxASCII || unicode.Is(unicode.Latin, r) {
		return p.Key
	}
	if letter, ok := strings.CutPrefix(p.Code, "Key"); ok && unicode.In(r, unicode.Letter, unicode.Mark) {
		return strings.ToLower(letter)
	}
	if digit, ok := strings.CutPrefix(p.Code, "Digit"); ok && unicode.IsDigit(r) {
		return digit
	}
	return p.Key
}
