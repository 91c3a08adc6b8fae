# Takes the parameters that Ransack would, which Debian does not package.
class PostFilter
  include ActiveModel::Model

  ORDERS = { "title asc" => { title: :asc }, "title desc" => { title: :desc } }.freeze

  attr_accessor :title_cont, :category_eq, :author_id_in, :published_true, :s
  attr_writer :per

  def per = @per.presence || 3

  def result
    posts = Post.search(title_cont).order(ORDERS.fetch(s, :id))
    posts = posts.where(category: category_eq) if category_eq.present?
    posts = posts.where(author_id: author_ids) if author_ids.any?
    published_true == "1" ? posts.where(published: true) : posts
  end

  # The conditions in force, by parameter.
  def labels
    {
      title_cont: title_cont,
      category_eq: category_eq,
      author_id_in: Author.where(id: author_ids).pluck(:name).to_sentence,
      published_true: ("Published" if published_true == "1"),
      s: s
    }.compact_blank
  end

  private

  def author_ids = Array(author_id_in).compact_blank
end
