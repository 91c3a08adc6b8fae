class ArticlesController < ApplicationController
  before_action -> { @article = params[:id] ? Article.find(params[:id]) : Article.new }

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
