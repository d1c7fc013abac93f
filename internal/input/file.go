package input

import (
	"archive/zip"
	"bufio"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
)

// An archive may unpack to MaxRatio times its own size, or to freeBytes. What passes
// this is made to exhaust the reader.
const (
	MaxRatio  = 500
	freeBytes = 64 << 20
)

var errExpansion = fmt.Errorf("it unpacks to more than %d times its size, which no real records do. If you trust it, unpack it first", MaxRatio)

// File is one file of records.
type File struct {
	Name  string
	Named bool // the user named it, rather than its folder

	archive string
	entry   *zip.File
	stream  io.Reader
}

func (s *Set) zip(name string) {
	archive, err := zip.OpenReader(name)
	if errors.Is(err, zip.ErrFormat) {
		err = errors.New("it is not a zip archive, or it is cut off. Make or download it again")
	}
	if err != nil {
		s.fail(name, err)
		return
	}
	s.archives = append(s.archives, archive)
	slices.SortStableFunc(archive.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	unpacked := 0.0
	for _, entry := range archive.File {
		inner := strings.ReplaceAll(entry.Name, `\`, "/")
		switch parts := strings.Split(strings.TrimPrefix(inner, "./"), "/"); {
		case strings.HasSuffix(inner, "/"):
		case slices.ContainsFunc(parts, isClutter) || !holdsRecords(parts[len(parts)-1]):
			s.Skipped++
		case entry.Flags&1 != 0:
			s.fail(name, errors.New("it is protected by a password. Unpack it first"))
			return
		default:
			unpacked += float64(entry.UncompressedSize64) // which the zip reader holds it to
			s.Files = append(s.Files, File{Name: name + string(filepath.Separator) + filepath.FromSlash(strings.ToValidUTF8(inner, "?")), entry: entry, archive: name})
		}
	}
	if info, err := os.Stat(name); err == nil && unpacked > max(freeBytes, MaxRatio*float64(info.Size())) {
		s.fail(name, errExpansion)
	}
}

// Disk returns the file on the disk that holds this one: itself, or its archive.
func (f File) Disk() string { return cmp.Or(f.archive, f.Name) }

// Size returns how many bytes Open will count, or 0 if that is not known.
func (f File) Size() int64 {
	if f.entry != nil {
		return int64(f.entry.UncompressedSize64)
	}
	if info, err := os.Stat(f.Name); err == nil && f.stream == nil {
		return info.Size()
	}
	return 0
}

// Open opens the file, unpacking it if it is gzipped, and adds the bytes that are read to progress.
func (f File) Open(progress *atomic.Int64) (io.ReadCloser, error) {
	raw := &counter{progress: progress}
	var err error
	switch {
	case f.entry != nil:
		raw.ReadCloser, err = f.entry.Open()
	case f.stream != nil:
		raw.ReadCloser = io.NopCloser(f.stream)
	default:
		raw.ReadCloser, err = open(f.Name)
	}
	if err != nil || f.stream == nil && !strings.EqualFold(filepath.Ext(f.Name), ".gz") {
		return raw, err
	}
	buffered := bufio.NewReader(raw)
	if magic, _ := buffered.Peek(2); string(magic) != "\x1f\x8b" { // browsers unpack downloads and keep the name
		return unpacker{buffered, raw, new(int64), 0}, nil
	}
	unzipped, err := gzip.NewReader(buffered)
	if err != nil {
		raw.Close()
		return nil, explain(err)
	}
	packed := int64(0)
	if f.entry != nil {
		packed = int64(f.entry.CompressedSize64)
	}
	return unpacker{unzipped, raw, new(int64), packed}, nil
}

type counter struct {
	io.ReadCloser
	progress *atomic.Int64
	read     int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.ReadCloser.Read(p)
	c.read += int64(n)
	c.progress.Add(int64(n))
	return n, explain(err)
}

type unpacker struct {
	io.Reader
	raw      *counter
	unpacked *int64
	packed   int64 // its size in a zip archive, if it is in one
}

func (u unpacker) Read(p []byte) (int, error) {
	n, err := u.Reader.Read(p)
	size := u.raw.read
	if u.packed > 0 {
		size = min(size, u.packed)
	}
	if *u.unpacked += int64(n); *u.unpacked > max(freeBytes, MaxRatio*size) {
		return 0, errExpansion
	}
	return n, explain(err)
}

func (u unpacker) Close() error { return u.raw.Close() }

func explain(err error) error {
	if err != nil && err != io.EOF && (err == io.ErrUnexpectedEOF || slices.Contains([]error{zip.ErrChecksum, zip.ErrFormat, gzip.ErrChecksum, gzip.ErrHeader}, err) || strings.HasPrefix(err.Error(), "flate:")) {
		return errors.New("the archive is damaged or cut off. Make or download it again")
	}
	return err
}
