package input

import (
	"archive/zip"
	"bufio"
	"cmp"
	"compress/flate"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"sync/atomic"
)

// An archive may unpack to MaxRatio times its own size, or to freeBytes. One that unpacks
// to more was made to exhaust the machine.
const (
	MaxRatio  = 500
	freeBytes = 64 << 20
)

var errExpansion = fmt.Errorf("it unpacks to more than %d times its size, which no real records do. If you trust it, unpack it first", MaxRatio)

func mostUnpacked(packedSize int64) int64 { return max(freeBytes, MaxRatio*packedSize) }

// File is one file of records.
type File struct {
	Name  string
	Named bool // the user named it, rather than its folder

	archive string    // the name of the zip archive that it is in, if any
	entry   *zip.File // its entry there
	stream  io.Reader // its content, if it is not on the disk
}

// Disk returns the file on the disk that holds this one: itself, or its archive.
func (f File) Disk() string { return cmp.Or(f.archive, f.Name) }

// Size returns how many bytes Open will count, or 0 if that is not known.
func (f File) Size() int64 {
	if f.entry != nil {
		return int64(f.entry.UncompressedSize64)
	}
	if f.stream != nil {
		return 0
	}
	info, err := os.Stat(f.Name)
	if err != nil {
		return 0
	}
	return info.Size()
}

const gzipMagic = "\x1f\x8b"

// Open opens the file, unpacking it if it is gzipped, and adds the bytes that are read to progress.
func (f File) Open(progress *atomic.Int64) (io.ReadCloser, error) {
	source, err := f.openRaw()
	if err != nil {
		return nil, err
	}
	raw := &counter{ReadCloser: source, progress: progress}
	mayBeGzipped := isGzip(f.Name) || f.stream != nil
	if !mayBeGzipped {
		return raw, nil
	}
	buffered := bufio.NewReader(raw)
	magic, _ := buffered.Peek(len(gzipMagic)) // an error comes again at the next read
	if string(magic) != gzipMagic {           // browsers unpack downloads and keep the name
		return &unpacker{content: buffered, raw: raw}, nil
	}
	content, err := gzip.NewReader(buffered)
	if err != nil {
		raw.Close()
		return nil, explainDamage(err)
	}
	return &unpacker{content: content, raw: raw, entry: f.entry}, nil
}

func (f File) openRaw() (io.ReadCloser, error) {
	switch {
	case f.entry != nil:
		return f.entry.Open()
	case f.stream != nil:
		return io.NopCloser(f.stream), nil
	}
	return open(f.Name)
}

// counter counts the bytes that are read from one file, and adds them to the run's progress.
type counter struct {
	io.ReadCloser
	progress *atomic.Int64
	read     int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.ReadCloser.Read(p)
	c.read += int64(n)
	c.progress.Add(int64(n))
	return n, explainDamage(err)
}

// unpacker reads the content of a gzip file, and stops if that grows out of all proportion.
type unpacker struct {
	content  io.Reader
	raw      *counter
	entry    *zip.File // if the gzip file is in a zip archive
	unpacked int64
}

func (u *unpacker) Read(p []byte) (int, error) {
	n, err := u.content.Read(p)
	u.unpacked += int64(n)
	packed := u.raw.read
	if u.entry != nil { // or packing twice would multiply the limit
		packed = min(packed, int64(u.entry.CompressedSize64))
	}
	if u.unpacked > mostUnpacked(packed) {
		return 0, errExpansion
	}
	return n, explainDamage(err)
}

func (u *unpacker) Close() error { return u.raw.Close() }

var errDamaged = errors.New("the archive is damaged or cut off. Make or download it again")

// explainDamage puts the errors of the unpacking libraries in the user's words.
func explainDamage(err error) error {
	switch err {
	case io.ErrUnexpectedEOF, zip.ErrChecksum, zip.ErrFormat, gzip.ErrChecksum, gzip.ErrHeader:
		return errDamaged
	}
	if _, ok := errors.AsType[flate.CorruptInputError](err); ok {
		return errDamaged
	}
	return err
}
