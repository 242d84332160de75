package prose

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// cutFormula finds the first formula in a text. A dollar sign opens one only before
// a character that is no space, and closes it only after one, so that prices stay text.
func cutFormula(text string) (before string, formula Text, after string) {
	for start := 0; ; start++ {
		open := strings.IndexByte(text[start:], '$')
		if open < 0 {
			return text, nil, ""
		}
		start += open
		source, rest, closed := strings.Cut(text[start+1:], "$")
		if !closed || source == "" || strings.TrimSpace(source) != source || rest != "" && unicode.IsDigit(rune(rest[0])) {
			continue
		}
		reader := formulaReader{rest: source}
		if reader.sequence(script{}, 0); !reader.failed && reader.rest == "" {
			return text[:start], reader.spans, rest
		}
	}
}

// deepest is how far groups may be nested.
const deepest = 6

// formulaReader reads the little of TeX that a lesson needs.
type formulaReader struct {
	rest   string
	spans  Text
	failed bool
	// unknown is the command at which it has failed, if any.
	unknown string
}

// sequence reads up to the end of the formula or of a group.
func (f *formulaReader) sequence(style script, depth int) {
	scripted := false
	for !f.failed && f.rest != "" && f.rest[0] != '}' {
		mark := f.rest[0]
		if mark != '^' && mark != '_' {
			f.atom(style, depth)
			scripted = false
			continue
		}
		f.rest = f.rest[1:]
		inner := style.smaller(0.4)
		first := script{under: scripted, spoken: " to the "}
		if mark == '_' {
			inner = style.smaller(-0.2)
			first.spoken = ""
		}
		f.argument(inner, first, depth)
		scripted = true
	}
}

// smaller is the style of a script that rises so far above this one.
func (s script) smaller(rise float64) script {
	size := 1 - s.shrink
	return script{shrink: 1 - max(0.74*size, 0.55), rise: s.rise + rise*size}
}

// argument reads an atom as spans of its own, and marks the first of them.
func (f *formulaReader) argument(style, first script, depth int) {
	outer := f.spans
	f.spans = nil
	f.rest = strings.TrimLeft(f.rest, " ")
	f.atom(style, depth+1)
	if len(f.spans) > 0 {
		f.spans[0].under, f.spans[0].centred, f.spans[0].spoken = first.under, first.centred, first.spoken
	}
	f.spans = append(outer, f.spans...)
}

// atom reads a character, a command or a group.
func (f *formulaReader) atom(style script, depth int) {
	r, size := utf8.DecodeRuneInString(f.rest)
	f.rest = f.rest[size:]
	switch {
	case size == 0 || depth > deepest || strings.ContainsRune("}^_", r):
		f.failed = true
	case r == '{':
		f.sequence(style, depth+1)
		var closed bool
		f.rest, closed = strings.CutPrefix(f.rest, "}")
		f.failed = f.failed || !closed
	case r == '\\':
		f.command(style, depth)
	case r == ' ':
		f.write("\u00a0", style)
	case r == '-':
		f.write("−", style)
	case r == '\'':
		f.write("′", style)
	default:
		f.write(string(r), style)
	}
}

func (f *formulaReader) command(style script, depth int) {
	end := strings.IndexFunc(f.rest+" ", func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) })
	end = min(max(end, 1), len(f.rest))
	name := f.rest[:end]
	f.rest = f.rest[end:]
	symbol, known := symbols()[name]
	switch {
	case name == "binom":
		bracket := style
		bracket.shrink -= 0.25
		f.write("(", bracket)
		f.argument(style.smaller(0.44), script{}, depth)
		f.argument(style.smaller(-0.26), script{under: true, centred: true, spoken: " choose "}, depth)
		f.write(")", bracket)
	case name == "frac":
		f.bracketed(style, depth)
		f.write("/", style)
		f.bracketed(style, depth)
	case name == "sqrt":
		f.write("√", style)
		f.bracketed(style, depth)
	case accents[name] != "":
		f.accented(accents[name], style, depth)
	case alphabets[name] != nil:
		for _, span := range f.group(style, depth) {
			f.write(alphabets[name].Replace(span.Text), span.script)
		}
	case known:
		f.write(symbol, style)
	default:
		f.failed = true
		if name != "" {
			f.unknown = `\` + name
		}
	}
}

// group reads an argument, and returns it without writing it.
func (f *formulaReader) group(style script, depth int) Text {
	from := len(f.spans)
	f.argument(style, script{}, depth)
	group := slices.Clone(f.spans[from:])
	f.spans = f.spans[:from]
	return group
}

// bracketed writes an argument, in brackets unless it is a single letter or a number.
func (f *formulaReader) bracketed(style script, depth int) {
	group := f.group(style, depth)
	text := group.String()
	if utf8.RuneCountInString(text) > 1 && strings.Trim(text, "0123456789.") != "" {
		group = slices.Concat(Text{{Text: "(", script: style}}, group, Text{{Text: ")", script: style}})
	}
	f.spans = append(f.spans, group...)
}

// accented writes an argument with a mark over it.
func (f *formulaReader) accented(mark string, style script, depth int) {
	group := f.group(style, depth)
	style.under, style.centred = true, true
	if text := group.String(); strings.Trim(text, "acegmnopqrsuvwxyz") != "" {
		style.rise += 0.2
	}
	f.spans = append(append(f.spans, group...), Span{Text: mark, script: style})
}

var accents = map[string]string{"hat": "ˆ", "widehat": "ˆ", "tilde": "˜", "widetilde": "˜", "bar": "¯", "overline": "¯"}

// alphabets has the other shapes of letters that the typeface offers. The rest stay as they are.
var alphabets = map[string]*strings.Replacer{
	"mathcal": strings.NewReplacer("B", "ℬ", "E", "ℰ", "F", "ℱ", "H", "ℋ", "I", "ℐ", "L", "ℒ", "M", "ℳ", "R", "ℛ"),
	"mathbb":  strings.NewReplacer("F", "𝔽", "N", "ℕ", "Q", "ℚ", "R", "ℝ", "Z", "ℤ"),
	"mathrm":  strings.NewReplacer(),
	"text":    strings.NewReplacer(),
}

// Unknown is the first command that keeps part of a text from being drawn as a formula, or empty.
func Unknown(text string) string {
	parts := strings.Split(text, "$")
	for i := 1; i < len(parts)-1; i += 2 {
		reader := formulaReader{rest: parts[i]}
		if reader.sequence(script{}, 0); reader.unknown != "" {
			return reader.unknown
		}
	}
	return ""
}

func (f *formulaReader) write(text string, style script) {
	if last := len(f.spans) - 1; last >= 0 && f.spans[last].script == style {
		f.spans[last].Text += text
		return
	}
	f.spans = append(f.spans, Span{Text: text, script: style})
}

// symbols gives the character for each command.
var symbols = sync.OnceValue(func() map[string]string {
	known := map[string]string{",": "\u00a0", " ": "\u00a0"}
	for pair := range strings.FieldsSeq(`alpha:α beta:β gamma:γ delta:δ epsilon:ε varepsilon:ε zeta:ζ eta:η theta:θ iota:ι kappa:κ lambda:λ mu:μ
		nu:ν xi:ξ pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi:φ varphi:φ chi:χ psi:ψ omega:ω
		Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ Psi:Ψ Omega:Ω
		in:∈ notin:∉ ni:∋ subset:⊂ subseteq:⊆ supset:⊃ supseteq:⊇ cup:∪ cap:∩ setminus:∖ emptyset:∅ varnothing:∅ {:{ }:} mid:|
		le:≤ leq:≤ ge:≥ geq:≥ ne:≠ neq:≠ approx:≈ cdot:· times:× pm:± to:→ rightarrow:→ leftarrow:← infty:∞ ell:ℓ sum:∑ prod:∏
		wedge:∧ vee:∨ bigwedge:⋀ bigcup:⋃ bigcap:⋂ oplus:⊕ lceil:⌈ rceil:⌉ lfloor:⌊ rfloor:⌋ Rightarrow:⇒ iff:⇔ left: right:
		forall:∀ exists:∃ dots:… ldots:… cdots:⋯ log:log ln:ln det:det min:min max:max`) {
		name, symbol, _ := strings.Cut(pair, ":")
		known[name] = symbol
	}
	return known
})
