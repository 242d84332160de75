package view

import (
	"bytes"
	"image/png"
	"time"

	"repsets/core/session"
	"repsets/core/trace"
	"repsets/internal/picture"
	"repsets/ui/internal/app"
	"repsets/ui/internal/export"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/remote"
)

// job is an export under way. It does a little in each frame, so that the page can show progress and hear Cancel.
type job struct {
	// work does the next part if it can.
	work func()
	// stop puts back what the job has changed.
	stop        func()
	done, total int
	ended       bool
	failure     error
}

func (j *job) fail(failure *session.Failure) bool {
	if failure != nil {
		j.failure, j.ended = failure, true
	}
	return failure != nil
}

// complete reports whether the step on screen has all that its picture needs. Drawing it asks for what is missing.
func (p *printer) complete() bool {
	a := p.bench.app
	if a.Busy() || !a.Desk.Stepper().Settled() {
		return false
	}
	p.still()
	return !a.Busy()
}

func (p *printer) painter(scale float64) *export.Painter {
	return &export.Painter{Scale: scale, Glyph: p.bench.window.Glyph}
}

// pngScale makes a whole step fill a screen of 1920 × 1080.
const pngScale = 2

// pictureJob saves the step on screen in a format that is named by its ending.
func pictureJob(p *printer, ending string) *job {
	desk, j := p.bench.app.Desk, &job{total: 1, stop: func() {}}
	save := func(mime string, data []byte) { desk.Host.Files.Save(desk.FileName(ending), mime, data) }
	j.work = func() {
		if j.ended = p.complete(); !j.ended {
			return
		}
		switch ending {
		case ".svg":
			save("image/svg+xml", export.SVG(p.still()))
		case ".tex":
			p.keepFigures()
			pic := p.still()
			save("application/x-tex", export.TikZ(pic, p.bench.u.Theme, p.figures))
		default:
			var out bytes.Buffer
			if j.failure = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, p.painter(pngScale).Paint(p.still())); j.failure == nil {
				save("image/png", out.Bytes())
			}
		}
	}
	return j
}

// stepsJob visits some steps, and calls shoot at each until that reports that it is done with it. It then calls finish once.
func stepsJob(p *printer, steps []int, shoot func() bool, finish func()) *job {
	stepper := p.bench.app.Desk.Stepper()
	before := stepper.Shown()
	j := &job{total: len(steps), stop: func() { stepper.Seek(before) }}
	stepper.Seek(steps[0])
	j.work = func() {
		if j.done == j.total || !p.complete() || !shoot() {
			return
		}
		if j.done++; j.done < j.total {
			stepper.Visit(steps[j.done])
		} else {
			finish()
		}
	}
	return j
}

// bookJob saves a PDF with a page for each step.
func bookJob(p *printer, steps []int) *job {
	desk := p.bench.app.Desk
	worker := p.bench.app.Spare()
	var j *job
	heard := func(_ *bool, failure *session.Failure) { j.fail(failure) }
	addPage := func() bool {
		if worker.Busy() {
			return false
		}
		remote.Ask(worker, picture.AddPage, *p.still(), heard)
		return true
	}
	j = stepsJob(p, steps, addPage, func() {
		remote.Ask(worker, picture.EndBook, true, func(data *[]byte, failure *session.Failure) {
			if j.ended = true; !j.fail(failure) {
				desk.Host.Files.Save(desk.FileName(".pdf"), "application/pdf", *data)
			}
		})
	})
	goBack := j.stop
	j.stop = func() {
		worker.Stop()
		goBack()
	}
	regular, bold := font.Files()
	remote.Ask(worker, picture.BeginBook, picture.Book{Title: desk.Title(), Regular: regular, Bold: bold}, heard)
	return j
}

const (
	// filmTick is the time between two frames of a movement, and filmRest how long a finished picture stays.
	filmTick = 120 * time.Millisecond
	filmRest = 1800 * time.Millisecond
)

// filmJob saves a GIF in which each step comes in with its animation.
func filmJob(p *printer, steps []int) *job {
	desk, painter := p.bench.app.Desk, p.painter(1)
	var film export.Film
	var j *job
	elapsed := time.Duration(0)
	shoot := func() bool {
		elapsed += filmTick
		pic, moving := p.moving(elapsed)
		stay := filmTick
		if !moving {
			stay, elapsed = filmRest, 0
		}
		j.failure = film.Add(painter.Paint(pic), stay)
		j.ended = j.failure != nil
		return !moving && !j.ended
	}
	j = stepsJob(p, steps, shoot, func() {
		j.ended = true
		desk.Host.Files.Save(desk.FileName(".gif"), "image/gif", film.Bytes())
	})
	return j
}

// tableJob saves every set that the table keeps as CSV.
func tableJob(desk *app.Desk) *job {
	const batch = 200
	run := desk.Player.Run
	j := &job{total: len(run.Outline.Cells)}
	kept := make([][]trace.Piece, j.total)
	asked := 0
	j.stop = func() {}
	j.work = func() {
		if j.done == j.total {
			j.ended = true
			desk.Host.Files.Save(desk.FileName(".csv"), "text/csv", tableCSV(run, kept))
		}
		for ; asked < min(j.done+batch, j.total); asked++ {
			cell := asked
			run.AllKept(cell, func() bool { return j.ended }, func(pieces []trace.Piece, failure *session.Failure) {
				j.fail(failure)
				kept[cell] = pieces
				j.done++
			})
		}
	}
	return j
}

func tableCSV(run *player.Run, kept [][]trace.Piece) []byte {
	records := [][]string{export.TableHeader()}
	for cell, pieces := range kept {
		records = append(records, export.TableLines(&run.Outline, cell, pieces)...)
	}
	return export.CSV(records)
}
