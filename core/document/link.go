package document

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"repsets/core/internal/textfile"
)

// linkVersion numbers the way that a link packs its document.
const linkVersion = 1

var errDamagedLink = errors.New("the link is damaged or cut short; ask for it again, or for the saved file")

// Link packs d for a URL's fragment, without the "#": "v1." and then its JSON,
// deflated and in base64url. It is empty for a document that [Encode] refuses.
func Link(d *Document) string {
	data, err := Encode(d)
	if err != nil {
		return ""
	}
	// Neither a valid level nor a write to memory can fail.
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.DefaultCompression)
	_, _ = w.Write(data)
	_ = w.Close()
	return fmt.Sprintf("v%d.%s", linkVersion, base64.RawURLEncoding.EncodeToString(packed.Bytes()))
}

// FromLink unpacks what [Link] gave. It also takes a whole URL.
func FromLink(fragment string) (*Document, error) {
	version, payload, ok := splitLink(fragment)
	switch {
	case !ok:
		return nil, errors.New("the link holds no RepSets document")
	case version > linkVersion:
		return nil, fmt.Errorf("the link cannot be opened: %w", ErrNewer)
	}
	// A link copied from a message may drag punctuation along.
	if end := strings.IndexFunc(payload, func(r rune) bool { return strings.ContainsRune("&=.,;)>", r) }); end >= 0 {
		payload = payload[:end]
	}
	inflated := flate.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(payload)))
	data, err := io.ReadAll(io.LimitReader(inflated, textfile.MaxBytes+1))
	switch {
	case err != nil:
		return nil, errDamagedLink
	case len(data) > textfile.MaxBytes:
		return nil, errors.New("the link's document is past the limit of 64 MB")
	}
	return Decode(data)
}

func splitLink(link string) (version int, payload string, ok bool) {
	link = strings.TrimSpace(link[strings.IndexByte(link, '#')+1:])
	prefix, payload, ok := strings.Cut(link, ".")
	number, versioned := strings.CutPrefix(prefix, "v")
	if !ok || !versioned { // Atoi's error would hold a copy of the whole text.
		return 0, "", false
	}
	version, err := strconv.Atoi(number)
	return version, payload, err == nil && version > 0
}
