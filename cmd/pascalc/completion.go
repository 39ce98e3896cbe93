package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/alecthomas/kong"
)

// shell is the flag that prints a completion script. The scripts are made from
// the commands' own descriptions, so they cannot fall behind.
type shell string

// BeforeReset prints the script and exits, as --version does.
func (shell) BeforeReset(app *kong.Kong, ctx *kong.Context, path *kong.Path) error {
	write := map[shell]func(io.Writer, *kong.Node){"bash": completeBash, "zsh": completeZsh, "fish": completeFish}[ctx.FlagValue(path.Flag).(shell)]
	if write == nil {
		return fmt.Errorf("--completion must be bash, zsh or fish")
	}
	write(app.Stdout, app.Model.Node)
	app.Exit(0)
	return nil
}

// flagsOf returns the flags of a command that its help shows.
func flagsOf(command *kong.Node) (flags []*kong.Flag) {
	for _, group := range command.AllFlags(true) {
		flags = append(flags, group...)
	}
	return flags
}

// valuesOf returns the words that a flag takes, between spaces, or "".
func valuesOf(flag *kong.Flag) string {
	return strings.TrimSpace(strings.ReplaceAll(cmp.Or(flag.Enum, flag.Tag.Get("values")), ",", " "))
}

func namesOf(root *kong.Node) string {
	var names []string
	for _, command := range root.Children {
		names = append(names, command.Name)
	}
	return strings.Join(names, " ")
}

// eachCase visits the commands as the arms of a shell's 'case'. The default command comes last, and takes any word.
func eachCase(root *kong.Node, visit func(pattern string, command *kong.Node)) {
	for _, command := range root.Children {
		if command != root.DefaultCmd {
			visit(command.Name, command)
		}
	}
	visit("*", root.DefaultCmd)
}

func completeBash(w io.Writer, root *kong.Node) {
	fmt.Fprint(w, `# shellcheck shell=bash
_pascalc() {
	local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD-1]} flags values
	if [[ $word == = ]]; then word=; elif [[ $flag == = ]]; then flag=${COMP_WORDS[COMP_CWORD-2]}; fi
	case ${COMP_WORDS[1]} in
`)
	eachCase(root, func(pattern string, command *kong.Node) {
		var names, arms []string
		for _, flag := range flagsOf(command) {
			if names = append(names, "--"+flag.Name); valuesOf(flag) != "" {
				arms = append(arms, fmt.Sprintf("--%s) values='%s' ;;", flag.Name, valuesOf(flag)))
			}
		}
		fmt.Fprintf(w, "\t%s)\n\t\tflags='%s'\n\t\tcase $flag in %s esac ;;\n", pattern, strings.Join(names, " "), strings.Join(arms, " "))
	})
	fmt.Fprintf(w, `	esac
	if [[ $word == -* ]]; then values=$flags; elif [[ $COMP_CWORD == 1 ]]; then values='%s'; fi
	COMPREPLY=()
	for flag in $values; do [[ $flag == "$word"* ]] && COMPREPLY+=("$flag"); done
	if [[ $COMP_CWORD == 1 && $word != -* ]]; then
		while IFS= read -r flag; do COMPREPLY+=("$flag"); done < <(compgen -f -- "$word")
	fi
}
complete -o default -o filenames -F _pascalc pascalc
`, namesOf(root))
}

func completeZsh(w io.Writer, root *kong.Node) {
	quote := strings.NewReplacer("'", `'\''`, "[", `\[`, "]", `\]`, ":", `\:`)
	fmt.Fprintf(w, "#compdef pascalc\n(( CURRENT == 2 )) && compadd %s\ncase $words[2] in\n", namesOf(root))
	eachCase(root, func(pattern string, command *kong.Node) {
		fmt.Fprintf(w, "%s) _arguments", pattern)
		for _, flag := range flagsOf(command) {
			switch help := quote.Replace(flag.Help); {
			case flag.IsBool():
				fmt.Fprintf(w, " \\\n\t'--%s[%s]'", flag.Name, help)
			case valuesOf(flag) != "":
				fmt.Fprintf(w, " \\\n\t'--%s=[%s]:value:(%s)'", flag.Name, help, valuesOf(flag))
			default:
				fmt.Fprintf(w, " \\\n\t'*--%s=[%s]:value:_files'", flag.Name, help)
			}
		}
		fmt.Fprint(w, " \\\n\t'*:path:_files' ;;\n")
	})
	fmt.Fprintln(w, "esac")
}

func completeFish(w io.Writer, root *kong.Node) {
	quote := strings.NewReplacer("'", `\'`, `\`, `\\`)
	for _, command := range root.Children {
		fmt.Fprintf(w, "complete -c pascalc -n __fish_is_first_arg -a %s -d '%s'\n", command.Name, quote.Replace(command.Help))
		when := "__fish_seen_subcommand_from " + command.Name
		if command == root.DefaultCmd {
			when += "; or not __fish_seen_subcommand_from " + namesOf(root)
		}
		for _, flag := range flagsOf(command) {
			takes := ""
			if valuesOf(flag) != "" {
				takes = " -x -a '" + valuesOf(flag) + "'"
			} else if !flag.IsBool() {
				takes = " -r"
			}
			fmt.Fprintf(w, "complete -c pascalc -n '%s' -l %s%s -d '%s'\n", when, flag.Name, takes, quote.Replace(flag.Help))
		}
	}
}
