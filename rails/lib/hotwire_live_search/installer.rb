module HotwireLiveSearch
  # Adds the lines that load the kit. It copies no file, and prints the lines that it could not add.
  class Installer
    STARTS_STIMULUS = /^(export )?(const|let|var) application\b/
    IMPORTMAP = "config/importmap.rb".freeze
    COPIES = "{vendor/javascript,app/assets/stylesheets}/hotwire-live-search*".freeze
    MAIN, ELEMENT, LAZY = "hotwire-live-search", "hotwire-live-search/element", "hotwire-live-search/lazy"

    def initialize(root, lazy: false, output: $stdout)
      @root, @lazy, @output = root, lazy, output
    end

    def run
      if importmap?
        edit_layout "<%= live_search_tags %>"
        edit_script
        edit_importmap
      elsif imports.any?
        # An app that bundles the npm package needs no second copy of the scripts.
        edit_layout "<%= live_search_tags %>"
      else
        edit_layout "<%= live_search_tags scripts: #{@lazy ? ":lazy" : "true"} %>"
        expose_stimulus
      end
      Dir.glob(COPIES, base: @root).each { |copy| say "delete", "#{copy}, which the gem replaces, and its pin or link" }
    end

    private
      def layout = find("app/views/layouts/application.html.*") || "app/views/layouts/application.html.erb"

      # Rails rewrites controllers/index.js in an app with a bundler, so the lines go where Stimulus starts.
      def script = find("app/javascript/controllers/application.{js,ts}") || "app/javascript/controllers/application.js"

      # An admin gem may bring an import map into an app that has a bundler, so the layout has the last word.
      def importmap?
        tags = read(layout).scan(/^[^#\n]*javascript_(importmap_tags|include_tag|pack_tag|tag ["']application)/).flatten
        tags.include?("importmap_tags") || (tags.empty? && @root.join(IMPORTMAP).file?)
      end

      # The kit's entries that the app's scripts import.
      def imports
        scripts = Dir.glob("app/{javascript,frontend}/**/*.{js,ts}", base: @root).map { |file| read(file) }
        scripts.join("\n").scan(/^\s*import\b[^"']*["'](#{MAIN}(?:\/\w+)?)["']/).flatten.uniq
      end

      # The entries that the app should import. One that has chosen the lazy entry or the picker's keeps it.
      def entries
        return [ LAZY ] if @lazy
        imports.empty? || imports.include?(MAIN) ? [ MAIN, ELEMENT ] : imports
      end

      def import_lines(names)
        names.map { |name| %(import #{"{ register as registerLiveSearch } from " unless name == ELEMENT}"#{name}"\n) }.join
      end

      def edit_layout(line)
        edit(layout, line, "in <head>, before your stylesheets") do |text|
          text = text.sub("live_search_tags scripts: true", "live_search_tags scripts: :lazy") if @lazy
          next text if text.match?(/^[^#\n]*live_search_tags/)
          next unless layout.end_with?(".erb")
          text.dup.sub!(/^([ \t]*)<%= csp_meta_tag %>(\r?\n)/) { "#{$&}#{$1}#{line}#{$2}" } ||
            text.dup.sub!(%r{^([ \t]*)</head>(\r?\n)}) { "#{$1}  #{line}#{$2}#{$&}" }
        end
      end

      def edit_script
        missing = entries - imports
        lines = "#{import_lines(missing)}#{"registerLiveSearch(application)\n" unless missing == [ ELEMENT ]}"
        eager = import_lines([ MAIN, ELEMENT ])
        is_switch = @lazy && imports.any?
        edit(script, lines, is_switch ? "in place of the kit's other imports" : "or where you start Stimulus") do |text|
          next text if missing.empty?
          next (text.sub(eager, import_lines(missing)) if text.include?(eager)) if is_switch
          "#{text.chomp}\n\n#{lines}" if text.match?(STARTS_STIMULUS)
        end
      end

      # The gem pins everything without a preload. These pins preload what the `application` entry imports.
      def edit_importmap
        pins = PINS.to_h { |name, file| [ name, %(pin "#{name}", to: "#{file}", preload: "application"\n) ] }
        wanted = pins.slice(*entries)
        edit(IMPORTMAP, wanted.values.join, "at the end") do |text|
          kept = (text.lines - pins.except(*entries).values).join
          missing = wanted.reject { |name, _| kept.include?(PINS.fetch(name)) }
          missing.any? ? "#{kept.chomp}\n#{missing.values.join}" : kept
        end
      end

      # Without an import map, the gem's scripts find the app's Stimulus under this name.
      def expose_stimulus
        edit(script, "window.Stimulus = application", "or where you start Stimulus") do |text|
          next text if text.match?(%r{^[^/\n]*\.Stimulus\s*=})
          "#{text.chomp}\nwindow.Stimulus = application\n" if text.match?(STARTS_STIMULUS)
        end
      end

      # The block returns the file's new text, or nil if it has found no place for the lines.
      def edit(file, lines, place)
        text = read(file)
        edited = yield text
        return say("ready", file) if edited == text
        return ask(file, lines, place) unless edited && @root.join(file).file?
        @root.join(file).binwrite(edited)
        say "edited", file
      rescue SystemCallError
        ask file, lines, place
      end

      def ask(file, lines, place)
        say "to do", "Could not edit #{file}. Add this there, #{place}:\n\n#{lines.chomp.indent(10)}\n\n"
      end

      def say(status, message) = @output.puts("#{status.rjust(8)}  #{message}")

      def find(pattern) = Dir.glob(pattern, base: @root).first

      def read(file) = @root.join(file).file? ? @root.join(file).binread : ""
  end
end
