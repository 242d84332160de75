// Package textfile turns a file as people save it into clean text, and reads
// JSON from that text within the limits that every reader shares.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// The limits on any file.
const (
	MaxBytes = 64 << 20
	MaxDepth = 100
)

// The refusals at those limits.
var (
	ErrTooLong = errors.New("the file is past the limit of 64 MB")
	ErrTooDeep = errors.New("the nesting is past the limit of 100 deep")
)

type charset struct {
	names    string // with a space between them
	mark     string
	encoding encoding.Encoding // nil for UTF-8
}

// charsets has UTF-32 before UTF-16, since one's byte-order mark starts with the other's.
func charsets() []charset {
	return []charset{
		{"utf-8 us-ascii", "\xef\xbb\xbf", nil},
		{"utf-32le", "\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"utf-32be", "\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"utf-16le", "\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
		{"utf-16be", "\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		{"windows-1250 cp1250", "", charmap.Windows1250},
		{"windows-1251 cp1251", "", charmap.Windows1251},
		{"windows-1252 cp1252 iso-8859-1 latin1", "", charmap.Windows1252},
		{"iso-8859-2 latin2", "", charmap.ISO8859_2},
		{"iso-8859-15 latin9", "", charmap.ISO8859_15},
		{"macintosh", "", charmap.Macintosh},
	}
}

func lookup(name string) (charset, error) {
	plain := strings.NewReplacer("-", "", "_", "")
	var known []string
	for _, c := range charsets() {
		names := strings.Fields(c.names)
		for _, n := range names {
			if strings.EqualFold(plain.Replace(n), plain.Replace(name)) {
				return c, nil
			}
		}
		known = append(known, names[0])
	}
	return charset{}, fmt.Errorf("the encoding %.40q is none of %s", name, strings.Join(known, ", "))
}

// Decode gives data as UTF-8 with "\n" line ends. A byte-order mark decides the
// encoding, then the name given, then the bytes; a guess comes with a notice.
//
// The text may share data's memory, since a copy of a large file takes longer
// than its refusal. A reader must clone any part of it that it returns.
func Decode(data []byte, name string) (text string, notices []string, err error) {
	if len(data) > MaxBytes {
		return "", nil, ErrTooLong
	}
	if err := refuseArchive(data); err != nil {
		return "", nil, err
	}
	valid := utf8.Valid(data)
	if name = encodingOf(data, name, valid); name == "" {
		notices = []string{fmt.Sprintf("line %d is not UTF-8, and was read as Windows-1252; if names look wrong, save the file as UTF-8", firstInvalidLine(data))}
		name, data, valid = "utf-8", fromWindows1252(data), true
	}
	c, err := lookup(name)
	if err != nil {
		return "", nil, err
	}
	if c.encoding != nil {
		if data, err = c.encoding.NewDecoder().Bytes(data); err != nil {
			return "", nil, fmt.Errorf("the file is not in the encoding %s; save it as UTF-8", name)
		}
	} else if !valid {
		return "", nil, fmt.Errorf("line %d is not valid UTF-8", firstInvalidLine(data))
	}
	text = strings.TrimRight(unsafe.String(unsafe.SliceData(data), len(data)), "\x00\x1a")
	if strings.Contains(text, "\x00") {
		return "", nil, errors.New("the file is not text: it holds zero bytes")
	}
	text = strings.ReplaceAll(text, "\ufeff", "")
	return unfence(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")), notices, nil
}

// fromWindows1252 leaves alone what is already UTF-8, as in a file put together from two.
func fromWindows1252(data []byte) []byte {
	text := make([]byte, 0, len(data)+len(data)/8)
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return text
}

// unfence blanks the two lines that surround a block of code pasted from Markdown.
func unfence(text string) string {
	block, closed := strings.CutSuffix(strings.TrimSpace(text), "```")
	fence, inside, _ := strings.Cut(block, "\n")
	if !closed || !strings.HasPrefix(fence, "```") {
		return text
	}
	above, _, _ := strings.Cut(text, "```")
	return above + "\n" + inside
}

func refuseArchive(data []byte) error {
	switch {
	case bytes.HasPrefix(data, []byte("\x1f\x8b")):
		return errors.New("the file is compressed with gzip; unpack it first")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return errors.New("the file is a zip archive or a spreadsheet; unpack it, or save the sheet as CSV")
	}
	return nil
}

// encodingOf is empty where nothing tells.
func encodingOf(data []byte, given string, isUTF8 bool) string {
	for _, c := range charsets() {
		if c.mark != "" && bytes.HasPrefix(data, []byte(c.mark)) {
			return strings.Fields(c.names)[0]
		}
	}
	head := data[:min(len(data), 512)]
	var zeros [2]int
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case given != "":
		return given
	case zeros[1] > len(head)/16+8*zeros[0]:
		return "utf-16le"
	case zeros[0] > len(head)/16+8*zeros[1]:
		return "utf-16be"
	case isUTF8:
		return "utf-8"
	}
	return declaredEncoding(string(head))
}

// declaredEncoding is the code page that an XML declaration names.
func declaredEncoding(head string) string {
	declaration, _, _ := strings.Cut(strings.ToLower(head), "?>")
	_, value, _ := strings.Cut(declaration, "encoding")
	words := strings.FieldsFunc(value, func(r rune) bool { return strings.ContainsRune(` ="'`, r) })
	if !strings.HasPrefix(declaration, "<?xml") || len(words) == 0 || strings.HasPrefix(words[0], "utf") {
		return ""
	}
	return words[0]
}

func firstInvalidLine(data []byte) int {
	n := 0
	for line := range bytes.Lines(data) {
		if n++; !utf8.Valid(line) {
			break
		}
	}
	return n
}

// LineAt is the line, counted from 1, that holds the byte at offset.
func LineAt(text string, offset int) int {
	return 1 + strings.Count(text[:min(max(offset, 0), len(text))], "\n")
}
