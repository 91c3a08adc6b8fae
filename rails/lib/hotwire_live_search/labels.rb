module HotwireLiveSearch
  # The kit's texts for a locale, with the app's own from under `live_search:` in its locale files.
  # The kit's are not locale files, because those would add twelve languages to `I18n.available_locales`.
  class Labels
    KIT = JSON.parse(File.read(File.expand_path("labels.json", File.dirname(__FILE__)), encoding: "UTF-8")).freeze

    # Turns `{ pick_create: "Add %{text}" }` into `{ "pickCreate" => "Add {text}" }`.
    def self.from_ruby(labels)
      labels.to_h.compact.deep_transform_keys { |name| name.to_s.gsub(/_([a-z])/) { $1.to_s.upcase } }
        .deep_transform_values { |text| text.to_s.gsub("%{", "{") }
    end

    # The same for a helper's `labels:`, where a misspelt name is an error.
    def self.from_option(labels)
      from_ruby(labels).each_key do |name|
        raise ArgumentError, "Unknown label :#{name.underscore}" unless KIT["en"].key?(name)
      end
    end

    def initialize(locale)
      @locale = locale.to_s
      @base = @locale.sub(/[-_].*/, "")
    end

    # A locale for which neither the kit nor the app has texts gets English, with the app's English texts.
    def language = KIT.key?(@base) || own(@base, @locale).any? ? @locale.tr("_", "-") : "en"

    # English is left out, because the scripts have it.
    def for_page
      return own("en") if language == "en"
      (@base == "en" ? {} : KIT.fetch(@base, {})).merge(own(@base, @locale))
    end

    def [](name) = for_page[name] || KIT["en"][name]

    private
      # Rails' fallbacks are off, or the app's English would replace the kit's translation.
      def own(*locales)
        texts = locales.uniq.select { |locale| I18n.locale_available?(locale) }
          .map { |locale| I18n.t(:live_search, locale:, default: nil, fallback: false) }
        Labels.from_ruby({}.merge(*texts.grep(Hash))).slice(*KIT["en"].keys)
      end
  end
end
