# Stands in for the helper of the turbo-rails gem.
module TurboHelper
  def turbo_frame_tag(id, **attributes, &block)
    tag.turbo_frame(id: id.respond_to?(:to_key) ? dom_id(id) : id, **attributes, &block)
  end
end
