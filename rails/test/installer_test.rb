require_relative "test_helper"

class InstallerTest < ActiveSupport::TestCase
  LAYOUT = "app/views/layouts/application.html.erb"
  SCRIPT = "app/javascript/controllers/application.js"
  PINS = "config/importmap.rb"
  APP = {
    LAYOUT => "<head>\n  <title>Été</title>\n  <%= csp_meta_tag %>\n  <%= javascript_importmap_tags %>\n</head>\n",
    SCRIPT => "const application = Application.start()\nexport { application }",
    PINS => %(pin "application")
  }.freeze
  BUNDLED = APP.merge(LAYOUT => %(<head>\r\n<%= javascript_include_tag "application" %>\r\n</head>\r\n)).freeze

  setup { @root = Pathname(Dir.mktmpdir) }
  teardown { @root.rmtree }

  test "it edits three files, copies none, and changes nothing the second time" do
    assert_equal %w[ edited ] * 3, install(APP).scan(/^ *(\w+)/).flatten
    installed = files
    assert_equal APP.keys.sort, installed.keys
    assert_includes installed[LAYOUT], "  <%= csp_meta_tag %>\n  <%= live_search_tags %>\n"
    assert_includes installed[SCRIPT], %(import "hotwire-live-search/element"\nregisterLiveSearch(application)\n)
    assert_equal %w[ application hotwire-live-search hotwire-live-search/element ], installed[PINS].scan(/^pin "(.*?)"/).flatten
    assert_equal [ %w[ ready ] * 3, installed ], [ install.scan(/^ *(\w+)/).flatten, files ]
  end

  test "lazy loading replaces the imports and their preloads, and a plain install keeps it" do
    install APP
    install lazy: true
    lazy = files
    assert_equal [ %w[ hotwire-live-search/lazy ] ] * 2, lazy.values_at(SCRIPT, PINS).map { |text| text.scan(/hotwire-live-search[^"]*/) }
    install
    assert_equal lazy, files
    install APP, lazy: true
    assert_equal lazy, files
  end

  test "with a bundler, the layout loads the scripts" do
    2.times { |run| install run.zero? ? BUNDLED : {} }
    assert_equal BUNDLED.merge(
      LAYOUT => BUNDLED[LAYOUT].sub("</head>", "  <%= live_search_tags scripts: true %>\r\n</head>"),
      SCRIPT => "#{APP[SCRIPT]}\nwindow.Stimulus = application\n"
    ), files
    install lazy: true
    assert_includes files[LAYOUT], "<%= live_search_tags scripts: :lazy %>"
  end

  test "an app that bundles the npm package gets no second copy" do
    install BUNDLED.merge("app/javascript/application.js" => %(import { register } from "hotwire-live-search"))
    assert_includes files[LAYOUT], "<%= live_search_tags %>"
  end

  test "it prints the lines that it has no place for" do
    app = { "app/views/layouts/application.html.haml" => "%head\n  = javascript_importmap_tags\n" }
    output = install(app)
    [ "application.html.haml", "<%= live_search_tags %>", "registerLiveSearch(application)", %(pin "hotwire-live-search/element") ].each do |line|
      assert_includes output, line
    end
    assert_equal app, files
  end

  test "an app that had copied the files moves to the gem's, and is told to delete the copies" do
    output = install(APP.merge(
      "vendor/javascript/hotwire-live-search.js" => "", PINS => %(pin "hotwire-live-search"\n),
      "app/javascript/controllers/index.js" => %(import { register } from "hotwire-live-search";\nregister(application);\n)
    ))
    assert_match %r{delete +vendor/javascript/hotwire-live-search.js}, output
    assert_match %r{"hotwire-live-search", to: "hotwire_live_search/index.js"}, files[PINS]
    assert_includes files[SCRIPT], %(import "hotwire-live-search/element")
    assert_not_includes files[SCRIPT], "register"
  end

  private
    def install(app = {}, **options)
      app.each { |name, text| @root.join(name).tap { |file| file.dirname.mkpath }.write(text) }
      StringIO.new.tap { |output| HotwireLiveSearch::Installer.new(@root, output:, **options).run }.string
    end

    def files = @root.glob("**/*.*").sort.to_h { |file| [ file.relative_path_from(@root).to_s, file.read(encoding: "UTF-8") ] }
end
