package keyboard

import "testing"

func TestEvent(t *testing.T) {
	const notOurs = ""
	for name, c := range map[string]struct {
		press Press
		want  string
	}{
		"US":                     {Press{Key: "z", Code: "KeyZ", Ctrl: true}, "Ctrl+z"},
		"Command":                {Press{Key: "z", Code: "KeyZ", Meta: true, Mac: true}, "Ctrl+z"},
		"Russian":                {Press{Key: "я", Code: "KeyZ", Ctrl: true}, "Ctrl+z"},
		"Russian capital":        {Press{Key: "Я", Code: "KeyZ", Ctrl: true, Shift: true}, "Ctrl+Shift+z"},
		"Russian without Ctrl":   {Press{Key: "л", Code: "KeyK"}, "k"},
		"Russian beyond letters": {Press{Key: "ж", Code: "Semicolon"}, "ж"},
		"Greek":                  {Press{Key: "σ", Code: "KeyS", Ctrl: true}, "Ctrl+s"},
		"Hebrew":                 {Press{Key: "ם", Code: "KeyO", Ctrl: true}, "Ctrl+o"},
		"Thai vowel mark":        {Press{Key: "\u0e31", Code: "KeyY", Ctrl: true}, "Ctrl+y"},
		"Persian zero":           {Press{Key: "۰", Code: "Digit0"}, "0"},
		"Arabic question mark":   {Press{Key: "؟", Code: "Slash", Shift: true}, "Shift+?"},
		"AZERTY Z":               {Press{Key: "z", Code: "KeyW", Ctrl: true}, "Ctrl+z"},
		"AZERTY W":               {Press{Key: "w", Code: "KeyZ", Ctrl: true}, "Ctrl+w"},
		"AZERTY question mark":   {Press{Key: "?", Code: "KeyM", Shift: true}, "Shift+?"},
		"BÉPO":                   {Press{Key: "à", Code: "KeyZ", Ctrl: true}, "Ctrl+à"},
		"Dvorak Z":               {Press{Key: "z", Code: "Slash", Ctrl: true}, "Ctrl+z"},
		"Dvorak semicolon":       {Press{Key: ";", Code: "KeyZ", Ctrl: true}, "Ctrl+;"},
		"a named key":            {Press{Key: "Enter", Code: "Enter", KeyCode: 13}, "Enter"},
		"Alt and a letter":       {Press{Key: "f", Code: "KeyF", Alt: true}, notOurs},
		"Alt and Cyrillic":       {Press{Key: "а", Code: "KeyF", Alt: true}, notOurs},
		"Alt and an arrow":       {Press{Key: "ArrowLeft", Alt: true}, notOurs},
		"Alt and space":          {Press{Key: " ", Alt: true}, notOurs},
		"Ctrl and Alt":           {Press{Key: "s", Code: "KeyS", Ctrl: true, Alt: true}, notOurs},
		"Option and a letter":    {Press{Key: "ƒ", Code: "KeyF", Alt: true, Mac: true}, notOurs},
		"Option for a bracket":   {Press{Key: "[", Code: "Digit5", Alt: true, Mac: true}, "["},
		"AltGr for a bracket":    {Press{Key: "[", Code: "Digit8", Ctrl: true, Alt: true, AltGraph: true}, "["},
		"AltGr for a letter":     {Press{Key: "ż", Code: "KeyZ", Ctrl: true, Alt: true, AltGraph: true}, notOurs},
		"while composing":        {Press{Key: "Enter", Composing: true}, notOurs},
		"Safari ending a word":   {Press{Key: "Enter", KeyCode: 229}, notOurs},
	} {
		got := notOurs
		if e, ok := c.press.Event(); ok {
			got = e.Key
			if e.Shift {
				got = "Shift+" + got
			}
			if e.Ctrl {
				got = "Ctrl+" + got
			}
		}
		if got != c.want {
			t.Errorf("%s: heard as %q, want %q", name, got, c.want)
		}
	}
}
