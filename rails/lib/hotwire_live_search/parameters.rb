module HotwireLiveSearch
  # Converts between Rails' nested parameters and names such as `q[title_cont]`.
  module Parameters
    # The texts that the request has under a name. Anyone can write a URL, so a wrong shape gives none.
    def self.read(view, name)
      found = view.request&.params
      name.to_s.scan(/[^\[\]]+/) { |key| found = (found[key] if found.is_a?(Hash)) }
      Array.wrap(found).grep(String)
    end

    # Turns `{ q: { s: "title" }, ids: [ 1, 2 ] }` into `{ "q[s]" => "title", "ids[]" => [ "1", "2" ] }`.
    def self.flatten(params, prefix = nil)
      params.to_h.map do |key, value|
        name = prefix ? "#{prefix}[#{key}]" : key.to_s
        case value
        when Hash, ActionController::Parameters then flatten(value, name)
        when Array then { "#{name.delete_suffix("[]")}[]" => value.compact.map(&:to_param) }
        else { name => value.to_param }
        end
      end.reduce({}, :merge)
    end
  end
end
