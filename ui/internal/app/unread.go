package app

import (
	"maps"

	"repsets/ui/internal/shelf"
)

// Unread is the text of a field that the document has not taken, or empty. It belongs to the
// document: the autosave keeps it, and it comes back whenever that document does.
func (k *Desk) Unread(field string) string { return k.opening.Unread[field] }

// SetUnread keeps such a text. An empty one says that the field has been taken whole.
func (k *Desk) SetUnread(field, text string) {
	if text == k.Unread(field) {
		return
	}
	unread := map[string]string{} // The shelf and earlier visits may hold the old map.
	maps.Copy(unread, k.opening.Unread)
	unread[field] = text
	if text == "" {
		delete(unread, field)
	}
	k.opening.Unread = unread
	k.autosave.touch(shelf.Replaced)
}
