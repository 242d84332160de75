package view

import "repsets/ui/host"

// storagePrompt puts off the request for persistent storage until the screen releases it.
// Firefox asks the user about that, and leaves full screen to do so, which would interrupt a lecture.
type storagePrompt struct {
	host.Storage
	host.Persister
	wanted bool
}

// putOff returns the storage that the page is to use in place of the browser's.
func (p *storagePrompt) putOff(local host.Storage) host.Storage {
	persister, ok := local.(host.Persister)
	if !ok {
		return local
	}
	p.Storage = local
	p.Persister = persister
	return p
}

// Persist implements host.Persister.
func (p *storagePrompt) Persist() { p.wanted = true }

func (p *storagePrompt) release() {
	if p.wanted {
		p.wanted = false
		p.Persister.Persist()
	}
}
