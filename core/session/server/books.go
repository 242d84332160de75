package server

import (
	"errors"

	"repsets/internal/picture"
	"repsets/internal/picture/pdf"
)

var errNoBook = errors.New("no PDF has been begun")

func (s *Server) serveBooks() {
	var book *pdf.Writer
	serve(s, picture.BeginBook, func(b picture.Book) (bool, error) {
		book = pdf.New(b)
		return true, nil
	})
	serve(s, picture.AddPage, func(p picture.Picture) (bool, error) {
		if book == nil {
			return false, errNoBook
		}
		return true, book.Add(&p)
	})
	serve(s, picture.EndBook, func(bool) ([]byte, error) {
		if book == nil {
			return nil, errNoBook
		}
		defer func() { book = nil }()
		return book.Bytes()
	})
}
