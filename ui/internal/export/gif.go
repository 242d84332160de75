package export

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/gif"
	"maps"
	"slices"
	"time"
)

// Film is an animated GIF that is written a frame at a time, so that no step of making it takes long.
type Film struct {
	out  bytes.Buffer
	last *image.RGBA
}

const (
	// gifHeader is the length of what comes before the first frame, in a file with no palette of its own.
	gifHeader = 13
	// gifLoop is the block that makes a film start again for ever.
	gifLoop    = "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
	gifTrailer = "\x3b"
)

// Add appends a frame, of which only the part that has changed is stored.
func (f *Film) Add(frame *image.RGBA, stay time.Duration) error {
	var single bytes.Buffer
	err := gif.EncodeAll(&single, &gif.GIF{
		Image: []*image.Paletted{paletted(frame, changed(f.last, frame))}, Delay: []int{int(stay / (10 * time.Millisecond))},
		Disposal: []byte{gif.DisposalNone}, Config: image.Config{Width: frame.Rect.Dx(), Height: frame.Rect.Dy()},
	})
	if err != nil {
		return err
	}
	if f.last == nil {
		f.out.Write(single.Bytes()[:gifHeader])
		f.out.WriteString(gifLoop)
	}
	f.out.Write(single.Bytes()[gifHeader : single.Len()-len(gifTrailer)])
	f.last = frame
	return nil
}

// Bytes ends the film.
func (f *Film) Bytes() []byte { return append(f.out.Bytes(), gifTrailer...) }

// changed is a rectangle around the pixels in which two frames differ. It is never empty.
func changed(before, after *image.RGBA) image.Rectangle {
	if before == nil {
		return after.Rect
	}
	var box image.Rectangle
	for y := range after.Rect.Dy() {
		old, now := before.Pix[y*before.Stride:][:before.Stride], after.Pix[y*after.Stride:][:after.Stride]
		if bytes.Equal(old, now) {
			continue
		}
		first, last := 0, len(now)-1
		for old[first] == now[first] {
			first++
		}
		for old[last] == now[last] {
			last--
		}
		box = box.Union(image.Rect(first/4, y, last/4+1, y+1))
	}
	return cmp.Or(box, image.Rect(0, 0, 1, 1))
}

// run is some pixels of one colour in a row.
type run struct {
	colour color.RGBA
	length int
}

func runsOf(frame *image.RGBA, part image.Rectangle) []run {
	var runs []run
	for y := part.Min.Y; y < part.Max.Y; y++ {
		for row := frame.Pix[frame.PixOffset(part.Min.X, y):][:4*part.Dx()]; len(row) > 0; row = row[4:] {
			c := color.RGBA{row[0], row[1], row[2], 255}
			if last := len(runs) - 1; last >= 0 && runs[last].colour == c {
				runs[last].length++
			} else {
				runs = append(runs, run{c, 1})
			}
		}
	}
	return runs
}

// paletted takes the commonest colours. The flat ones of a page are then exact, and only smoothed edges are rounded.
func paletted(frame *image.RGBA, part image.Rectangle) *image.Paletted {
	runs := runsOf(frame, part)
	counts := map[color.RGBA]int{}
	for _, r := range runs {
		counts[r.colour] += r.length
	}
	colours := slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int {
		return cmp.Or(counts[b]-counts[a], int(a.R)-int(b.R), int(a.G)-int(b.G), int(a.B)-int(b.B))
	})
	out := image.NewPaletted(part, choosePalette(colours))
	index := map[color.RGBA]uint8{}
	for _, c := range colours {
		index[c] = uint8(out.Palette.Index(c))
	}
	out.Pix = out.Pix[:0]
	for _, r := range runs {
		for i, n := index[r.colour], 0; n < r.length; n++ {
			out.Pix = append(out.Pix, i)
		}
	}
	return out
}

// choosePalette is given colours with the commonest first. After the first few it skips those that are near one it has.
func choosePalette(colours []color.RGBA) color.Palette {
	const exact, most, coarse = 48, 256, 0xf0
	var palette color.Palette
	near := map[color.RGBA]bool{}
	for i, c := range colours {
		rough := color.RGBA{R: c.R & coarse, G: c.G & coarse, B: c.B & coarse}
		if len(palette) < most && (i < exact || !near[rough]) {
			palette = append(palette, c)
			near[rough] = true
		}
	}
	return palette
}
