package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/dev/slips"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/mend"
	"pascalc/lexer"
)

type harmCommand struct {
	Folders []string      `arg:"" type:"existingdir"`
	Dialect lexer.Dialect `default:"common"`
	Seed    uint64        `default:"1"`
	Slips   int           `default:"20" help:"How many to plant in each program, one at a time."`
	Verbose bool          `short:"v" help:"Show each wrong fix."`
}

// harmResult counts the slips that draw an error, by what fix makes of them.
type harmResult struct {
	restored, leftAlone int
	wrong               []string
}

// Run plants slips of any kind in each right program, and counts the wrong fixes.
func (cmd *harmCommand) Run() error {
	results, err := eachProgram(cmd.Folders, cmd.plant)
	var restored, leftAlone, wrong int
	for _, r := range results {
		restored, leftAlone, wrong = restored+r.restored, leftAlone+r.leftAlone, wrong+len(r.wrong)
		for i := 0; cmd.Verbose && i < len(r.wrong); i++ {
			fmt.Println(r.wrong[i])
		}
	}
	all := restored + leftAlone + wrong
	fmt.Printf("restored: %s\nleft alone: %s\nwrong: %d of %d (%.2f%%)\n", share{restored, all}, share{leftAlone, all}, wrong, all, 100*float64(wrong)/float64(max(all, 1)))
	return err
}

func (cmd *harmCommand) plant(source *diag.File) (result harmResult, err error) {
	if check(source, cmd.Dialect).Count(diag.Error) > 0 {
		return result, nil
	}
	random, right := rand.New(rand.NewPCG(cmd.Seed, uint64(len(source.Text)))), slips.Words(source.Text, cmd.Dialect)
	for range cmd.Slips {
		text, what := slips.Plant(source.Text, cmd.Dialect, random)
		mended, err := mend.File(diag.NewFile("", text), config.Settings{Dialect: cmd.Dialect})
		switch {
		case err != nil:
			return result, err
		case mended.Saved == text && len(mended.Diagnostics) == 0: // the slip made another right program
		case mended.Saved == text:
			result.leftAlone++
		case slices.Equal(slips.Words(mended.Saved, cmd.Dialect), right):
			result.restored++
		default:
			result.wrong = append(result.wrong, fmt.Sprintf("%s: %s\n    typed: %s\n    fixed: %s", source.Name, what, firstChange(text, source.Text), firstChange(mended.Saved, text)))
		}
	}
	return result, nil
}

// firstChange returns the line of a text in which it first differs from another.
func firstChange(text, other string) string {
	at := 0
	for at < min(len(text), len(other)) && text[at] == other[at] {
		at++
	}
	file := diag.NewFile("", text)
	return strings.Join(strings.Fields(file.Slice(file.LineSpan(file.Line(diag.Pos(at))))), " ")
}
