require_relative "test_helper"

class TagsTest < TemplateTest
  KIT = HotwireLiveSearch::Labels::KIT

  test "the labels are the kit's for the locale, and the app's keys win" do
    assert_equal [ "pl", KIT["pl"] ], labels(:pl)
    assert_equal [ "de", KIT["de"].merge("placeholder" => "Finden …") ], labels(:de)
    assert_equal [ "de-AT", KIT["de"].merge("placeholder" => "Finden …") ], labels(:"de-AT")
    assert_equal [ "en-GB", { "empty" => "Nothing found" } ], labels(:"en-GB")
  end

  test "a locale that the kit lacks gets the app's texts for it, or else English" do
    assert_equal [ "uk", { "pickRemove" => "Вилучити {label}" } ], labels(:uk)
    assert_equal [ "en", { "empty" => "Nothing found" } ], labels(:sv)
  end

  test "the gem adds no locale, route or preload of its own" do
    assert_empty I18n.load_path.flatten.grep(/#{HotwireLiveSearch::Engine.root}/)
    assert_empty HotwireLiveSearch::Engine.routes.routes.to_a
    preloads = ->(entry) { render("<%= javascript_importmap_tags '#{entry}' %>").css("link").map { |link| link["href"][/hotwire_live_search\/\K\w+/] }.compact }
    assert_equal [ %w[ index element ], [] ], [ preloads.("application"), preloads.("admin") ]
  end

  test "scripts are written only on request, with the nonce, and lazy ones are not preloaded" do
    tags = ->(options) { render("<%= live_search_tags #{options} %>").css("[nonce]").map { |tag| tag["rel"] || tag["type"] } }
    assert_equal %w[ stylesheet ], tags.("")
    assert_equal %w[ stylesheet modulepreload module ], tags.("scripts: true")
    assert_equal %w[ stylesheet module ], tags.("scripts: :lazy")
  end

  private
    def labels(locale)
      meta = I18n.with_locale(locale) { render("<%= live_search_tags %>").at("meta") }
      [ meta["lang"], JSON.parse(meta["content"]) ]
    end
end
