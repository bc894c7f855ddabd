package org.portfolioeils.cli;

import java.util.ArrayList;
import java.util.List;

/** The completion script for bash, which zsh can load too. Unlike picocli's, it offers files beside the commands. */
final class Completion {
    private static final String TEMPLATE = """
            # Completion of portfolio-eils for bash. In zsh, first run: autoload -U bashcompinit && bashcompinit
            _portfolio_eils() {
              local word=${COMP_WORDS[COMP_CWORD]} choices='' line
              case ${COMP_WORDS[COMP_CWORD-1]} in
            @VALUES@
                *)
                  if [[ $word == -* ]]; then
                    case ${COMP_WORDS[1]} in
            @OPTIONS@
                    esac
                  elif ((COMP_CWORD == 1)) && [[ -n $word && -z $(compgen -f -- "$word") ]]; then
                    choices='@COMMANDS@'
                  fi
                  ;;
              esac
              # Without a reply, the shell completes file names.
              COMPREPLY=()
              while IFS='' read -r line; do COMPREPLY+=("$line"); done < <(compgen -W "$choices" -- "$word")
            }
            complete -o default -F _portfolio_eils portfolio-eils
            """;

    private Completion() {}

    static String script() {
        List<String> values = new ArrayList<>();
        for (Flag flag : Flag.values()) {
            if (!flag.choices().isEmpty()) {
                values.add("    " + branch(String.join(" | ", flag.names()), flag.choices()));
            }
        }
        List<String> commands = new ArrayList<>();
        List<String> options = new ArrayList<>();
        for (Command command : Command.values()) {
            commands.add(Text.word(command));
            List<String> names = command.flags().stream().map(Flag::longName).toList();
            // The branch that matches anything has to come last.
            options.add(0, "          " + branch(command == Command.SOLVE ? "*" : Text.word(command), names));
        }
        return TEMPLATE.replace("@VALUES@", String.join("\n", values))
                .replace("@OPTIONS@", String.join("\n", options))
                .replace("@COMMANDS@", String.join(" ", commands));
    }

    private static String branch(String pattern, List<String> choices) {
        return pattern + ") choices='" + String.join(" ", choices) + "' ;;";
    }
}
