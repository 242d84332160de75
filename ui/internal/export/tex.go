package export

import (
	"fmt"
	"slices"
	"strings"
)

// texCharacter is the macro for a character that has no spelling in TeX. It is given the character and its code.
const texCharacter = `\RepSetsChar`

// texCharacterDefinition sets the character where the engine or the document's preamble
// knows it, and shows its code elsewhere. Without it pdflatex would stop with an error.
const texCharacterDefinition = `  % pdflatex shows a character as [U+code] unless the preamble sets it up. xelatex and lualatex need a font that has it.
  % In beamer, \input this file or make the frame [fragile].
  \def\RepSetsChar#1#2{{\def\TextSymbolUnavailable##1{[U+#2]}%
    \ifdefined\Umathcode#1\else\ifcsname u8:\detokenize{#1}\endcsname#1\else[U+#2]\fi\fi}}
`

// tex writes text so that LaTeX shows it and obeys nothing in it.
func tex(text string) string {
	var out strings.Builder
	for _, r := range text {
		out.WriteString(spell(r))
	}
	return out.String()
}

func spell(r rune) string {
	if command, ok := texText[r]; ok {
		return command
	}
	if command, ok := texMath[r]; ok {
		return "$" + command + "$"
	}
	if i := slices.Index(subscripts.small, r); i >= 0 {
		return `\textsubscript{` + spell(subscripts.plain[i]) + "}"
	}
	if i := slices.Index(superscripts.small, r); i >= 0 {
		return `\textsuperscript{` + spell(superscripts.plain[i]) + "}"
	}
	// LaTeX knows Unicode up to the end of Latin Extended-A, but for a few letters.
	if r < 0x180 && !strings.ContainsRune("ĦħĸĿŀŉŦŧſ", r) {
		return string(r)
	}
	return fmt.Sprintf("%s{%c}{%04X}", texCharacter, r, r)
}

// script pairs each lowered or raised character with its plain form.
type script struct{ small, plain []rune }

var (
	subscripts = script{
		small: []rune("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"),
		plain: []rune("0123456789+−=()aehijklmnoprstuvx"),
	}
	superscripts = script{
		small: []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ"),
		plain: []rune("0123456789+−=()abcdefghijklmnoprstuvwxyzT"),
	}
)

var texText = map[rune]string{
	// TeX reads these as commands, or joins them into ligatures.
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'`': `\textasciigrave{}`, '"': `\texttt{\char34}`, '-': `-{}`,

	'–': `--{}`,

	// LaTeX's default font encoding lacks these.
	'Ą': `\UseTextAccent{T1}{\k}{A}`, 'ą': `\UseTextAccent{T1}{\k}{a}`, 'Ę': `\UseTextAccent{T1}{\k}{E}`,
	'ę': `\UseTextAccent{T1}{\k}{e}`, 'Į': `\UseTextAccent{T1}{\k}{I}`, 'į': `\UseTextAccent{T1}{\k}{i}`,
	'Ǫ': `\UseTextAccent{T1}{\k}{O}`, 'ǫ': `\UseTextAccent{T1}{\k}{o}`, 'Ų': `\UseTextAccent{T1}{\k}{U}`,
	'ų': `\UseTextAccent{T1}{\k}{u}`, 'Ð': `\UseTextSymbol{T1}{\DH}`, 'ð': `\UseTextSymbol{T1}{\dh}`,
	'Þ': `\UseTextSymbol{T1}{\TH}`, 'þ': `\UseTextSymbol{T1}{\th}`, 'Đ': `\UseTextSymbol{T1}{\DJ}`,
	'đ': `\UseTextSymbol{T1}{\dj}`, 'Ŋ': `\UseTextSymbol{T1}{\NG}`, 'ŋ': `\UseTextSymbol{T1}{\ng}`,
	'«': `\UseTextSymbol{T1}{\guillemotleft}`, '»': `\UseTextSymbol{T1}{\guillemotright}`, '‹': `\UseTextSymbol{T1}{\guilsinglleft}`,
	'›': `\UseTextSymbol{T1}{\guilsinglright}`, '‚': `\UseTextSymbol{T1}{\quotesinglbase}`, '„': `\UseTextSymbol{T1}{\quotedblbase}`,
}

// texMath has what LaTeX can set in a formula with no package.
var texMath = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ϵ': `\epsilon`, 'ζ': `\zeta`, 'η': `\eta`,
	'θ': `\theta`, 'ϑ': `\vartheta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`,
	'ο': `o`, 'π': `\pi`, 'ϖ': `\varpi`, 'ρ': `\rho`, 'ϱ': `\varrho`, 'σ': `\sigma`, 'ς': `\varsigma`, 'τ': `\tau`,
	'υ': `\upsilon`, 'φ': `\varphi`, 'ϕ': `\phi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,

	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`,
	'Σ': `\Sigma`, 'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`, 'Α': `\mathrm{A}`,
	'Β': `\mathrm{B}`, 'Ε': `\mathrm{E}`, 'Ζ': `\mathrm{Z}`, 'Η': `\mathrm{H}`, 'Ι': `\mathrm{I}`, 'Κ': `\mathrm{K}`,
	'Μ': `\mathrm{M}`, 'Ν': `\mathrm{N}`, 'Ο': `\mathrm{O}`, 'Ρ': `\mathrm{P}`, 'Τ': `\mathrm{T}`, 'Χ': `\mathrm{X}`,

	'−': `-`, '′': `'`, '″': `''`, '∞': `\infty`, '∅': `\emptyset`, '≤': `\leq`, '≥': `\geq`,
	'≠': `\neq`, '≈': `\approx`, '≡': `\equiv`, '∼': `\sim`, '∈': `\in`, '∉': `\notin`, '∋': `\ni`,
	'⊂': `\subset`, '⊃': `\supset`, '⊆': `\subseteq`, '⊇': `\supseteq`, '∪': `\cup`, '∩': `\cap`, '∖': `\setminus`,
	'∧': `\wedge`, '∨': `\vee`, '∀': `\forall`, '∃': `\exists`, '⊤': `\top`, '⊥': `\bot`, '⊕': `\oplus`,
	'⊗': `\otimes`, '∘': `\circ`, '∗': `\ast`, '⋅': `\cdot`, '⋆': `\star`, '∑': `\sum`, '∏': `\prod`,
	'√': `\surd`, '∂': `\partial`, '∇': `\nabla`, 'ℓ': `\ell`, 'ℵ': `\aleph`, '→': `\rightarrow`, '←': `\leftarrow`,
	'↔': `\leftrightarrow`, '↑': `\uparrow`, '↓': `\downarrow`, '⇒': `\Rightarrow`, '⇐': `\Leftarrow`, '⇔': `\Leftrightarrow`, '↦': `\mapsto`,
	'⟨': `\langle`, '⟩': `\rangle`, '⌊': `\lfloor`, '⌋': `\rfloor`, '⌈': `\lceil`, '⌉': `\rceil`, '⋯': `\cdots`,

	// The page's own signs are set as their nearest likeness.
	'✓': `\surd`, '✕': `\times`, '●': `\bullet`, '■': `\rule{.5em}{.5em}`, '▲': `\triangle`, '★': `\star`, '▾': `\vee`, '□': `\diamond`,
}
