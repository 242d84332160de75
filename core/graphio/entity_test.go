package graphio

import "testing"

func TestUnescapeEntities(t *testing.T) {
	for text, want := range map[string]string{
		"Ren&eacute;e &#233;&#xE9;&#X1F600;": "Renée éé😀",
		"&lt;&amp;lt;&gt;&quot;&apos;":       `<&lt;>"'`,
		"&thetasym;&#xD800;":                 "ϑ\ufffd",
		"R&D; a && b &#0; &#; &; &amp":       "R&D; a && b &#0; &#; &; &amp",
	} {
		if got := unescapeEntities(text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}
