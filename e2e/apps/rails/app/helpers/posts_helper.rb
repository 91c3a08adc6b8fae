module PostsHelper
  def condition_label(name, value)
    case name
    when "author_id_in" then Author.where(id: value).pluck(:name).to_sentence
    when "published_true" then "Published"
    else value
    end
  end
end
