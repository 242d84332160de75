// Package damage is for the tests of readers. It spoils files, and knows a message that was not written for users.
package damage

import (
	"math/rand/v2"
	"regexp"
	"slices"
)

var (
	token = regexp.MustCompile(`"[^"\n]*"|[\w.-]+|\S`)
	// strays is what may be put into a file.
	strays = []string{
		`"`, "'", ",", ":", ";", "[", "]", "{", "}", "(", ")", "<", ">", "/", "&", "&x;", "=", `\`, `\u12`, "--", "<!", "<?", "]]>", "\n", "\t", "\x01", "\xff", "é",
		"// note\n", "# note\n", `"three"`, "true", "null", "[]", "[1]", "{}", `{"a": 1}`, "-1", "0", "2.5", "1.1", "1e999", "99999999999999999999",
	}
	// jargon is what Go and its libraries say.
	jargon = regexp.MustCompile(`\b(json|xml|csv|flate|gzip|bufio|runtime error|panic): |strconv\.|[uU]nmarshal|Go (struct|value)|unexpected |invalid |illegal |` +
		`unescaped |unquoted |looking for|parse error|value out of range|corrupt input|^EOF|: EOF|expected (one of|element|attribute|target|comma|colon|/>)|` +
		`\b(u?int|float)(32|64)\b|%!|<nil>`)
)

// Do gives a copy of data with one or two faults, which the seed chooses. data must not be blank.
func Do(data []byte, seed uint64) []byte {
	random := rand.New(rand.NewPCG(seed, uint64(len(data))))
	data = spoil(data, random)
	if random.IntN(4) == 0 && token.Match(data) {
		data = spoil(data, random)
	}
	return data
}

func spoil(data []byte, random *rand.Rand) []byte {
	tokens := token.FindAllIndex(data, -1)
	span := tokens[random.IntN(len(tokens))]
	at := random.IntN(len(data))
	stray := []byte(strays[random.IntN(len(strays))])
	switch random.IntN(6) {
	case 0:
		return slices.Clone(data[:at])
	case 1:
		return slices.Concat(data[:at], data[at+1:])
	case 2:
		return slices.Concat(data[:at], stray, data[at:])
	case 3:
		return slices.Concat(data[:span[0]], data[span[1]:])
	}
	return slices.Concat(data[:span[0]], stray, data[span[1]:])
}

// IsJargon reports whether a message has the words of Go or of a library in it.
func IsJargon(message string) bool { return jargon.MatchString(message) }
