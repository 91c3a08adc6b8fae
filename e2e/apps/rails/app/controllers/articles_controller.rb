class ArticlesController < ApplicationController
  before_action -> { @article = params[:id] ? Article.find(params[:id]) : Article.new }
  # The form is written twice: with the attribute, and for `?writing=tag` with the tag.
  before_action -> { request.variant = :tag if params[:writing] == "tag" }

  def default_url_options = { writing: params[:writing] }

  def new = render(:edit)

  def create = update

  def update
    if @article.update(article_params)
      redirect_to @article, status: :see_other
    else
      render :edit, status: :unprocessable_entity
    end
  end

  private

  def article_params
    params.require(:article).permit(:title, :category, :author_id, tag_ids: [], new_tag_names: [],
      credits_attributes: %i[id author_id])
  end
end
