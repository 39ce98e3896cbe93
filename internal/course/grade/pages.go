package grade

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pascalc/internal/tool/files"
)

// pageTitle begins each page. Only a file that begins so is ever replaced.
const pageTitle = "The mark of "

// Page returns what a student is told: the mark, where it comes from, and what failed.
func (s *Scheme) Page(r Result) string {
	var page strings.Builder
	fmt.Fprintf(&page, "%s%s is %s of 100.\n", pageTitle, oneLine(r.Submission), decimal(r.Mark))
	if r.Reason != "" {
		fmt.Fprintf(&page, "Note: %s.\n", oneLine(r.Reason))
	}
	rows := [][]string{{"topic", "weight", "mark", "programs"}}
	for _, t := range r.Topics {
		rows = append(rows, []string{string(t.Topic), fmt.Sprint(t.Weight), decimal(t.Mark), t.counts()})
	}
	page.WriteString("\n")
	writeTable(&page, rows) // Writing to memory cannot fail.
	if slices.ContainsFunc(r.Topics, func(t TopicMark) bool { return t.Refused.Passed < t.Refused.Of }) {
		page.WriteString("A wrong program counts as refused only if the right one that is most like it is accepted.\n")
	}
	if s.LeftOut != nil {
		fmt.Fprintf(&page, "Not tested: %s.\n", List(s.LeftOut))
	}
	if r.details != "" {
		page.WriteString("\n" + r.details)
	}
	return page.String()
}

func (m TopicMark) counts() string {
	var parts []string
	add := func(c Count, what string) {
		if c.Of > 0 {
			parts = append(parts, fmt.Sprintf("%d of %d %s", c.Passed, c.Of, what))
		}
	}
	add(m.Accepted, "right ones accepted")
	add(m.Refused, "wrong ones refused")
	add(m.Printed, "with the right output")
	return strings.Join(parts, ", ")
}

// Pages gives the path of each submission's page.
type Pages map[string]string

// NewPages chooses the files in a folder. It fails if one of them is there and is no page, so call it before the long work.
func NewPages(folder string, submissions []string) (Pages, error) {
	pages, isTaken := Pages{}, map[string]bool{}
	for i, name := range distinctParts(submissions) {
		path := filepath.Join(folder, name+".txt")
		for n := 2; isTaken[strings.ToLower(path)]; n++ {
			path = filepath.Join(folder, fmt.Sprintf("%s-%d.txt", name, n))
		}
		pages[submissions[i]], isTaken[strings.ToLower(path)] = path, true
		if err := checkWay(path); err != nil {
			return nil, err
		}
	}
	return pages, os.MkdirAll(folder, 0o777)
}

// distinctParts names each submission by the folders of its path that not all have, as "ada" for "class/ada/src".
func distinctParts(submissions []string) (names []string) {
	var paths [][]string
	for _, submission := range submissions {
		whole, _ := filepath.Abs(submission) // Without a current folder, no suite would have been read.
		paths = append(paths, strings.Split(filepath.ToSlash(strings.TrimPrefix(whole, filepath.VolumeName(whole))), "/"))
	}
	isInAll := func(part string) bool {
		return !slices.ContainsFunc(paths, func(path []string) bool { return !slices.Contains(path, part) })
	}
	for _, path := range paths {
		parts := slices.DeleteFunc(slices.Clone(path), isInAll)
		if len(parts) == 0 {
			parts = path[len(path)-1:]
		}
		names = append(names, strings.Join(parts, "-"))
	}
	return names
}

func checkWay(path string) error {
	info, err := os.Lstat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	if info.Mode().IsRegular() {
		if text, err := os.ReadFile(path); err == nil && strings.HasPrefix(string(text), pageTitle) {
			return nil
		}
	}
	return fmt.Errorf("%s is in the way of a page; move it away, or give --pages another folder", path)
}

// Write writes the page of one submission, if it is to have one.
func (p Pages) Write(s *Scheme, r Result) error {
	path, hasPage := p[r.Submission]
	if !hasPage {
		return nil
	}
	if _, err := os.Lstat(path); err != nil {
		return files.Create(path, s.Page(r))
	} else if err := checkWay(path); err != nil {
		return err
	}
	return files.Replace(path, s.Page(r))
}
