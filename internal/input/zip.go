package input

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// zipEncrypted is the flag of a zip entry that needs a password.
const zipEncrypted = 1

func unknownArchive(name string) error {
	return fmt.Errorf("%s is a kind of archive that fieldguide cannot open. Unpack it, or make a .zip of it", name)
}

func (s *Set) addZipFile(name string) {
	file, err := os.Open(name)
	if err != nil {
		s.fail(name, err)
		return
	}
	s.archives = append(s.archives, file)
	info, err := file.Stat()
	if err != nil {
		s.fail(name, err)
		return
	}
	s.addZip(name, file, info.Size())
}

func (s *Set) addZipStream(name string, in io.Reader) {
	data, err := io.ReadAll(in)
	if err != nil {
		s.fail(name, err)
		return
	}
	s.addZip(name, bytes.NewReader(data), int64(len(data)))
}

// addZip adds an archive's files in the order of their names, as if it were a folder.
func (s *Set) addZip(name string, data io.ReaderAt, size int64) {
	archive, err := zip.NewReader(data, size)
	if errors.Is(err, zip.ErrFormat) {
		err = errors.New("it is not a zip archive, or it is cut off. Make or download it again")
	}
	if err != nil {
		s.fail(name, err)
		return
	}
	slices.SortStableFunc(archive.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	var unpacked float64 // a sum of false sizes could overflow an integer
	for _, entry := range archive.File {
		inner := strings.ReplaceAll(entry.Name, `\`, "/") // some Windows programs write backslashes
		if strings.HasSuffix(inner, "/") {                // a folder
			continue
		}
		parts := strings.Split(strings.TrimPrefix(inner, "./"), "/")
		if slices.ContainsFunc(parts, isClutter) || !holdsRecords(parts[len(parts)-1]) {
			s.Skipped++
			continue
		}
		if entry.Flags&zipEncrypted != 0 {
			s.fail(name, errors.New("it is protected by a password. Unpack it first"))
			return
		}
		unpacked += float64(entry.UncompressedSize64) // archive/zip reads no more than this
		// Not filepath.Join, which would let an entry called ../a.xml pass for a file outside.
		shown := name + string(filepath.Separator) + filepath.FromSlash(strings.ToValidUTF8(inner, "?"))
		s.Files = append(s.Files, File{Name: shown, entry: entry, archive: name})
	}
	if unpacked > float64(mostUnpacked(size)) {
		s.fail(name, errExpansion)
	}
}
