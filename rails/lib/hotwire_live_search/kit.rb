# `npm run build:gem` writes this file.
module HotwireLiveSearch
  VERSION = "0.2.0"

  PINS = {
    "hotwire-live-search" => "hotwire_live_search/index.js",
    "hotwire-live-search/picker" => "hotwire_live_search/picker.js",
    "hotwire-live-search/lazy" => "hotwire_live_search/lazy.js",
    "hotwire-live-search/element" => "hotwire_live_search/element.js"
  }.freeze

  ASSETS = %w[
    hotwire_live_search/index.js
    hotwire_live_search/picker.js
    hotwire_live_search/lazy.js
    hotwire_live_search/element.js
    hotwire_live_search/standalone.js
    hotwire_live_search/start.js
    hotwire_live_search/style.css
  ].freeze

  CONTROLLERS = %w[
    live-search-picker
    live-search
    recent-searches
    voice-search
    css-highlight-nav
    live-search-filter
  ].freeze

  OPTIONS = %i[
    url
    turbo_frame
    param_name
    value
    params
    placeholder
    debounce
    min_length
    max_length
    size
    shape
    clear_button
    loading_indicator
    search_button
    search_button_text
    shortcut
    shortcut_modifier
    shortcut_hint
    scope
    scope_default
    scope_param
    recent_searches
    recent_searches_limit
    recent_searches_key
    voice_search
    voice_lang
    modal
    dropdown
    history
    page_path
    omit_blank
    suggestions
    submit_url
    pick
    max_items
    create_name
    create_on_leave
    create_url
    create_frame
    keep_query
    select_all
    max_chips
    items_key
    value_key
    label_key
    group_key
    depends_on
    pick_name
    pick_value
    required
    input_id
    cache
    timeout
    highlight
    morph
    turbo_stream
    refresh_on
    labels
    autofocus
    disabled
    id
    class
    data
    attributes
    empty_state
    error_state
    trigger
    modal_empty_state
    filters
    results
    commands
  ].freeze

  SLOTS = %i[
    empty_state
    error_state
    trigger
    modal_empty_state
    filters
    results
    commands
  ].freeze

  PICKER_SETTINGS = %i[
    url
    param_name
    debounce
    min_length
    max_length
    timeout
    cache
    suggestions
    depends_on
    turbo_frame
    highlight
    max_items
    create_name
    create_on_leave
    create_url
    create_frame
    keep_query
    select_all
    max_chips
    items_key
    value_key
    label_key
    group_key
    labels
  ].freeze

  LABEL_KEYS = %w[
    label
    text
    name
    title
  ].freeze
end
